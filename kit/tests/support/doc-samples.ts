import { readText } from '@/scripts/project/files';

/** The code blocks of a page, in their order. */
export function blocksIn(page: string) {
  return readText(page)
    .split('```')
    .filter((_, index) => index % 2 === 1)
    .map((block) => {
      const [language, ...lines] = block.split('\n');
      return { language, lines };
    });
}

/** A block's path and code, if its first line is a file's path. */
export const sampleOf = ([first = '', ...lines]: string[]): [string, string][] =>
  /^\/\/ \S+\.tsx?$/.test(first) ? [[first.slice(3), lines.join('\n')]] : [];

/** Each code sample of a page that begins with a file's path, by that path. */
export const samplesIn = (page: string) => new Map(blocksIn(page).flatMap(({ lines }) => sampleOf(lines)));
