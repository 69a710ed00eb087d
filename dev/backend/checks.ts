import type { ColumnFacts } from '../../lib/tables/facts';

/** A constant as Postgres spells it, such as `5`, `'-5'::integer` or `'it''s'::text`. Undefined for anything else. */
export function readConstant(sql: string): string | undefined {
  const quoted = /^'((?:[^']|'')*)'(?:::[\w ."]+)*$/.exec(sql)?.[1];
  if (quoted !== undefined) return quoted.replaceAll("''", "'");
  return /^(true|false|[\d.]+)(?:::[\w ]+)*$/.exec(sql)?.[1];
}

function readBound(operator: string, constant: string, { kind, scale }: ColumnFacts): Partial<ColumnFacts> {
  const side = operator.startsWith('>') ? 'min' : 'max';
  const isIncluded = operator.endsWith('=');
  if (kind === 'date') return isIncluded ? { [side]: constant } : {};
  if (kind !== 'integer' && kind !== 'decimal') return {};
  if (isIncluded) return { [side]: Number(constant) };

  // Without a scale there is no next number, and the bound is left to the database.
  const places = kind === 'integer' ? 0 : scale;
  if (places === undefined) return {};
  const step = (side === 'min' ? 1 : -1) / 10 ** places;
  return { [side]: Number((Number(constant) + step).toFixed(places)) };
}

function readCondition(condition: string, column: ColumnFacts): Partial<ColumnFacts> {
  if (/^(\w+|"[^"]+") IS NOT NULL$/.test(condition)) return { isRequired: true };

  const [, lengthOperator, length] = /^(?:char_)?length\([^()]+\) (<=?) (\d+)$/.exec(condition) ?? [];
  if (length) return { maxLength: Number(length) - (lengthOperator === '<' ? 1 : 0) };

  const list = /^\S+ = ANY \(ARRAY\[(.*)\](?:::text\[\])?\)$/.exec(condition)?.[1];
  const choices = list?.match(/'(?:[^']|'')*'/g)?.flatMap((quoted) => readConstant(quoted) ?? []);
  if (choices && column.kind === 'text') return { kind: 'choice', choices };

  const [, operator, operand = ''] = /^(?:\w+|"[^"]+") ([<>]=?) (.+)$/.exec(condition) ?? [];
  const constant = readConstant(operand);
  return operator && constant !== undefined ? readBound(operator, constant, column) : {};
}

/**
 * Adds what a check on one column says of it: a length, a range, a list of choices, or that it is required.
 * A check of any other form is still enforced, by the database alone.
 */
export function withCheck(column: ColumnFacts, check: string): ColumnFacts {
  const outsideQuotes = check.replace(/'(?:[^']|'')*'/g, '');
  const isPlain = ![' OR ', 'NOT (', 'CASE'].some((word) => outsideQuotes.includes(word));
  if (!isPlain) return column;
  return check
    .split(' AND ')
    .reduce((facts, condition) => narrow(facts, readCondition(condition, facts)), column);
}

/** Of two limits, the stricter one counts. */
function narrow(known: ColumnFacts, more: Partial<ColumnFacts>): ColumnFacts {
  const narrowed = { ...known, ...more };
  if (known.min !== undefined && known.min > narrowed.min!) narrowed.min = known.min;
  if (known.max !== undefined && known.max < narrowed.max!) narrowed.max = known.max;
  if (known.maxLength !== undefined) narrowed.maxLength = Math.min(known.maxLength, narrowed.maxLength!);
  return narrowed;
}
