/** What one request may send to the database, which needs about 25 times as much memory to read it. */
export const MAX_PART_BYTES = 512 * 1024;

/** Cuts a list into parts of at most `maxCount` items and `MAX_PART_BYTES` of JSON. A larger item is a part by itself. */
export function* inParts<Item>(items: Iterable<Item>, maxCount = Infinity): Generator<Item[]> {
  let part: Item[] = [];
  let bytes = 0;
  for (const item of items) {
    const size = Buffer.byteLength(JSON.stringify(item) ?? 'null') + ','.length;
    if (part.length && (part.length >= maxCount || bytes + size > MAX_PART_BYTES)) {
      yield part;
      [part, bytes] = [[], 0];
    }
    part.push(item);
    bytes += size;
  }
  if (part.length) yield part;
}
