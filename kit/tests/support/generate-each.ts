import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';

// Runs the working directory's generator once for each command. Its arguments are the commands, with `+` between them.
const commands: string[][] = [[]];
for (const word of process.argv.splice(2)) {
  if (word === '+') commands.push([]);
  else commands.at(-1)!.push(word);
}

for (const [index, words] of commands.entries()) {
  process.argv.splice(2, Infinity, ...words);
  // The query makes the script run again, while all that it imports stays loaded.
  await import(`${pathToFileURL(resolve('scripts/generate.ts'))}?${index}`);
}
