import Papa from 'papaparse';
import { ApiError } from '@/lib/api-error';
import { columnOf } from './cells';
import { refuse } from './refusal';

export const MAX_ROWS = 100_000;
const HEADER_WITHIN_LINES = 30;
// With one column, commas and semicolons are part of the names.
const NO_DELIMITER = '\x1f';

export interface CsvRow {
  line: number;
  cells: string[];
}

/** The line that names the most known columns, `name` among them. Any lines above it are a title. */
function findHeader(lines: string[]) {
  const declared = /^"?sep=(.)/i.exec(lines[0] ?? '')?.[1];
  let best: { index: number; delimiter: string; cells: string[]; known: number } | undefined;
  lines.forEach((line, index) => {
    for (const delimiter of declared ? [declared] : [',', ';', '\t', '|']) {
      const [cells = []] = Papa.parse<string[]>(line.slice(0, 10_000), { delimiter }).data;
      const columns = cells.map(columnOf);
      const known = columns.filter(Boolean).length;
      const isBetter =
        !best ||
        known > best.known ||
        (index === best.index && known === best.known && cells.length > best.cells.length);
      if (columns.includes('name') && isBetter)
        best = { index, delimiter: cells.length > 1 ? delimiter : NO_DELIMITER, cells, known };
    }
  });
  return best;
}

export function readTable(decoded: string): { headers: string[]; rows: CsvRow[] } {
  if (!/[^\s,;]/.test(decoded)) throw refuse('empty_file', 'The file is empty.');
  // Every line end becomes \n, except inside a cell marked to be taken as it is (see writeText).
  const text = decoded.replace(/(?<=^|[,;\n])"'(?:[^"]|""){0,500}"|\r\n?/g, (found) =>
    found[0] === '"' ? found : '\n',
  );

  const lines = text.split('\n', HEADER_WITHIN_LINES);
  const header = findHeader(lines);
  if (!header)
    throw refuse(
      'missing_name_column',
      'The file has no name column. Its header row needs “Name” or “Nazwa”.',
    );

  const body = text.slice(lines.slice(0, header.index + 1).join('\n').length + 1);
  const rows: CsvRow[] = [];
  let line = header.index + 2;
  Papa.parse<string[]>(body, {
    delimiter: header.delimiter,
    newline: '\n',
    step({ data: cells, errors }) {
      // Past a broken quote nobody can tell where rows begin.
      if (errors.length)
        throw refuse(
          'broken_quote',
          `Line ${line} has a quote that is not closed, or text after a closing quote.`,
        );
      if (cells.some((cell) => cell.trim()) && rows.push({ line, cells }) > MAX_ROWS) {
        throw new ApiError(
          413,
          'too_large',
          `The file has more than ${MAX_ROWS.toLocaleString('en')} rows. Split it.`,
        );
      }
      line += cells.join('').split('\n').length;
    },
  });
  if (!rows.length) throw refuse('empty_file', 'The file has a header but no rows.');
  return { headers: header.cells, rows };
}
