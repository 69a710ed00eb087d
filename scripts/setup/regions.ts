const MARKER = /^\s*(?:\/\/|--|#|<!--|\{?\/\*) #(region|endregion)\b((?: [\w:]+)*)\s*(?:-->|\*\/\}?)?$/;

/**
 * Cuts each marked region all of whose parts are dropped. The markers of the other regions go too,
 * except the example's, so that it can still be removed later.
 */
export function cutRegions(text: string, dropped: Set<string>): string {
  const open: { isCut: boolean; keepsMarkers: boolean }[] = [];
  const kept = text.split('\n').filter((line) => {
    const [, marker, names = ''] = MARKER.exec(line) ?? [];
    const parts = names.trim().split(' ');
    if (marker === 'region') {
      const isOurs = parts.every((part) => /^(example|maintainer|hosts|host:\w+)$/.test(part));
      open.push({
        isCut: parts.every((part) => dropped.has(part)),
        keepsMarkers: !isOurs || parts[0] === 'example',
      });
    }
    const isKept = !open.some(({ isCut }) => isCut) && (!marker || (open.at(-1)?.keepsMarkers ?? true));
    if (marker === 'endregion') open.pop();
    return isKept;
  });
  const cut = kept.join('\n');
  return cut === text ? text : cut.replace(/\n{3,}/g, '\n\n');
}
