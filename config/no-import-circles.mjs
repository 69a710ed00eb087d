import { readFileSync, statSync } from 'node:fs';
import { relative, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import ts from 'typescript';

const root = fileURLToPath(new URL('..', import.meta.url));
const { config } = ts.readConfigFile(resolve(root, 'tsconfig.json'), ts.sys.readFile);
const { options: compilerOptions } = ts.parseJsonConfigFileContent(config, ts.sys, root);

/** The project's own files that this text imports, each with the place of its import. */
function findImports(file, text) {
  return ts.preProcessFile(text).importedFiles.flatMap(({ fileName, pos }) => {
    const isOwn = fileName.startsWith('.') || fileName.startsWith('@/');
    if (!isOwn) return [];
    const { resolvedModule } = ts.resolveModuleName(fileName, file, compilerOptions, ts.sys);
    return resolvedModule ? [{ target: resolve(resolvedModule.resolvedFileName), position: pos }] : [];
  });
}

// An editor keeps the linter running while files change, so each entry remembers the file's time.
const savedImports = new Map();

function importsOf(file) {
  const changedAt = statSync(file, { throwIfNoEntry: false })?.mtimeMs;
  if (changedAt === undefined) return [];
  if (savedImports.get(file)?.changedAt !== changedAt)
    savedImports.set(file, { changedAt, imports: findImports(file, readFileSync(file, 'utf8')) });
  return savedImports.get(file).imports;
}

/** The chain of imports that leads from one file to another, if there is one. */
function findChain(from, to, visited = new Set()) {
  if (from === to) return [to];
  if (visited.has(from)) return undefined;
  visited.add(from);
  for (const { target } of importsOf(from)) {
    const rest = findChain(target, to, visited);
    if (rest) return [from, ...rest];
  }
}

/** An ESLint rule. Unlike `import/no-cycle`, it follows imports of types too. */
export const noImportCircles = {
  meta: { type: 'problem', schema: [], messages: { circle: 'Import circle: {{files}}' } },
  create: ({ filename, sourceCode, cwd, report }) => ({
    Program() {
      for (const { target, position } of findImports(filename, sourceCode.text)) {
        const chain = findChain(target, filename);
        if (!chain) continue;
        const files = [filename, ...chain].map((file) => relative(cwd, file)).join(' → ');
        report({ loc: sourceCode.getLocFromIndex(position), messageId: 'circle', data: { files } });
      }
    },
  }),
};
