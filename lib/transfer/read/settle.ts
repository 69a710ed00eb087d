/** What a cell means under each of its column's two conventions; undefined where it means nothing. */
export type Readings<Value> = [Value | undefined, Value | undefined];

const isOpen = <Value>([one, other]: Readings<Value>) =>
  one !== undefined && other !== undefined && one !== other;

/** The convention for which cells that can be read only one way speak, if they all speak for the same. */
export function provenSide<Value>(column: Readings<Value>[]) {
  const proves = (side: number) =>
    column.some((readings) => readings[side] !== undefined && readings[1 - side] === undefined);
  const sides = [0, 1].filter(proves);
  return sides.length === 1 ? sides[0] : undefined;
}

/**
 * Settles a column's convention, if none is chosen (-1), from the cells that can be read only one way.
 * Returns the values, and the index of the first cell whose meaning is still open, or -1.
 */
export function settle<Value>(column: Readings<Value>[], chosen: number) {
  const side = chosen >= 0 ? chosen : provenSide(column);
  return {
    values: column.map((readings) => (isOpen(readings) ? readings[side ?? 0] : (readings[0] ?? readings[1]))),
    open: side === undefined ? column.findIndex(isOpen) : -1,
  };
}
