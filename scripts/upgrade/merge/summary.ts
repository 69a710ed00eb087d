import type { Changes } from './apply';
import type { Merge } from './files';
import { isMigration } from './migrations';
import type { Tree } from './tree';

const section = (heading: string, lines: string[]) =>
  lines.length ? [[heading, ...lines.map((line) => `  ${line}`)].join('\n')] : [];

function listChanges(ours: Tree, { moves }: Merge, { written, removed }: Changes) {
  const movedTo = new Set(moves.values());
  const paths = [...written.keys()].filter((path) => !movedTo.has(path)).sort();
  return {
    added: paths.filter((path) => !ours.has(path)),
    changed: paths.filter((path) => ours.has(path)),
    moved: [...moves].map(([from, to]) => `${from} → ${to}`),
    removed: removed.filter((path) => !moves.has(path)),
  };
}

function adviseOnTables(files: Tree, tables: string[]) {
  const definitions = [...files].filter(
    ([path]) => path.startsWith('features/') && path.endsWith('.table.ts'),
  );
  const lacking = tables.filter((table) => !definitions.some(([, source]) => source.includes(`'${table}'`)));
  return section(
    'These tables keep their pages, and a viewer can only read them. For the new screens, import and export, run:',
    lacking.map((table) => `npm run generate -- screens ${table.slice(table.indexOf('_') + 1)}`),
  );
}

interface Outcome {
  ours: Tree;
  merge: Merge;
  changes: Changes;
  tables: string[];
  /** Paths that were left alone because they are symbolic links, or below one. */
  linked: string[];
  isFromFirstRelease: boolean;
  isDryRun: boolean;
}

export function summarize({ ours, merge, changes, tables, linked, isFromFirstRelease, isDryRun }: Outcome) {
  const kinds = Object.entries(listChanges(ours, merge, changes));
  const counts = kinds.map(([kind, paths]) => `${paths.length} ${kind}`).join(', ');
  const migrations = [...changes.written.keys()].filter(isMigration);
  const conflicts = [...merge.conflicts].map(([path, cause]) => `CONFLICT ${path}: ${cause}`);
  const steps = [
    ...(conflicts.length ? ['Mend the conflicts above.'] : []),
    ...(isFromFirstRelease
      ? ['List each other site that your pages call in allowedOrigins, in module.json.']
      : []),
    'npm install && npm run typecheck && npm run test:all',
    'Read the diff, and commit it.',
    ...(migrations.length
      ? ['Apply the new migrations to your project before you deploy (docs/upgrading.md).']
      : []),
  ];
  return [
    ...(isDryRun ? kinds.flatMap(([kind, paths]) => section(`Would be ${kind}:`, paths)) : []),
    `Files: ${counts}.`,
    ...section('New migrations:', migrations),
    ...section('Left alone, because of a symbolic link:', linked),
    ...adviseOnTables(merge.files, tables),
    ...section('To mend by hand:', conflicts),
    ...(isDryRun ? ['That was a dry run. Nothing was written.'] : section('Next:', steps)),
  ].join('\n\n');
}
