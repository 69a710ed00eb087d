import { join } from 'node:path';
import { readText } from '@/scripts/project/files';
import { blocksIn, sampleOf } from '../support/doc-samples';
import { generate } from '../support/generate';
import { writeInto } from './copy-generated';

const GENERATE = 'npm run generate -- ';

/** Its first line names the file, and `@@` stands between two places in it. */
function applyDiff(directory: string, [header = '', ...lines]: string[]) {
  const path = header.slice('--- '.length);
  let text = readText(join(directory, path));
  for (const hunk of lines.join('\n').split('\n@@\n')) {
    const without = (sign: string) =>
      hunk
        .split('\n')
        .filter((line) => line && !line.startsWith(sign))
        .map((line) => line.slice(1))
        .join('\n');
    const [before, after] = [without('+'), without('-')];
    if (!text.includes(before)) throw new Error(`The tutorial expects this in ${path}:\n${before}`);
    text = text.replace(before, () => after);
  }
  writeInto(directory, [[path, text]]);
}

/** Does in `directory` what the tutorial says to generate, write and edit, in its order. */
export function followTutorial(directory: string) {
  for (const { language, lines } of blocksIn('docs/tutorial.md')) {
    if (language === 'diff') applyDiff(directory, lines);
    else if (language === 'sh') {
      const commands = lines.filter((line) => line.startsWith(GENERATE));
      generate(directory, ...commands.map((line) => line.slice(GENERATE.length)));
    } else writeInto(directory, sampleOf(lines));
  }
}
