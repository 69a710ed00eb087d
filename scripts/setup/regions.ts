const COMMENT_OPENERS = ['//', '--', '#', '<!--', '/*', '{/*'];

/** The marker on a line that is a comment of its own, in any of the project's languages. */
function readMarker(line: string) {
  const [opener = '', keyword, part = ''] = line.trim().split(/\s+/);
  if (!COMMENT_OPENERS.includes(opener)) return undefined;
  if (keyword === '#region' || keyword === '#endregion') return { opens: keyword === '#region', part };
}

/** Only the first run removes these. The example's markers stay for a later one, and so do an author's own. */
const isSettledByFirstRun = (part: string) =>
  part === 'maintainer' || part === 'hosts' || part.startsWith('host:');

/** Cuts each region whose part is dropped, and the markers that will not be needed again. */
export function cutRegions(text: string, dropped: Set<string>): string {
  const openParts: string[] = [];
  const kept: string[] = [];
  for (const line of text.split('\n')) {
    const marker = readMarker(line);
    if (marker?.opens) openParts.push(marker.part);
    const isCut = openParts.some((part) => dropped.has(part));
    const isSpentMarker = marker && isSettledByFirstRun(openParts.at(-1) ?? '');
    if (!isCut && !isSpentMarker) kept.push(line);
    if (marker && !marker.opens) openParts.pop();
  }
  const cut = kept.join('\n');
  return cut === text ? text : cut.replace(/\n{3,}/g, '\n\n');
}
