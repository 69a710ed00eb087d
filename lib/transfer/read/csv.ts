import Papa from 'papaparse';
import { MAX_COLUMNS, MAX_ROWS } from '../reading';
import { INCOMPLETE, isReportHeader, needsMark, quote } from '../../cells/marks';
import { findLayout, isFence } from './csv-layout';
import {
  DAY_ZERO,
  markedCell,
  refuse,
  tidyCell,
  tooLarge,
  tooManyColumns,
  tooManyRows,
  type Cell,
  type Grid,
} from './grid';
import type { Likeness } from './likeness';

// As many rows as a spreadsheet has. Blank ones are no rows of the import, but each takes time to read.
const MAX_ROWS_WITH_BLANKS = 1_048_576;

// A quoted cell that starts with an apostrophe. The bound keeps a flood of quotes from overflowing the stack.
const MARKED_CELL = `(?<=^|[,;\\n])"'[^"]*(?:""[^"]*){0,20000}"`;

/** Every line end becomes \n, except inside a cell that is marked to be taken as it is. */
const unifyLineEnds = (text: string) =>
  text.replace(new RegExp(`${MARKED_CELL}|\\r\\n?`, 'g'), (found) => (found.startsWith('"') ? found : '\n'));

/** What follows a code fence is the rest of the chat or the page that it was copied from. */
function withoutClosingFence(text: string) {
  const end = Math.max(text.lastIndexOf('\n```'), text.lastIndexOf('\n~~~'));
  return end < 0 ? text : text.slice(0, end);
}

/** In a file typed as `a, "b, c"`, the space would hide the quote. */
function withoutSpaceBeforeQuotes(text: string, delimiter: string) {
  const [header = ''] = text.split('\n', 1);
  const [, ...later] = header.split(delimiter);
  if (!later.length || !later.every((cell) => cell.startsWith(' '))) return text;
  return text.replace(/([,;|]) "(?!")/g, (found, before) => (before === delimiter ? `${before}"` : found));
}

function toCell(text: string, isLiteral: boolean): Cell | undefined {
  const marked = markedCell(text);
  if (marked) return marked;
  if (isLiteral && !needsMark(text)) return { text, isLiteral };
  // Other exporters write ="007"; people type a space between the separator and the quote.
  const wrapped = /^(?:=| +)"([^"]*)" *$/.exec(text)?.[1];
  return tidyCell(wrapped ?? text);
}

const quotesAllText = (texts: string[], source: string) =>
  texts.every((text) => !/\p{L}/u.test(text) || source.includes(quote(text)));

/** The line under a Markdown table's header. */
const isRule = (cells: (Cell | undefined)[]) =>
  cells.every((cell) => !cell || (!cell.isLiteral && /^:?-{3,}:?$/.test(cell.text)));

function brokenQuote(line: number, text: string) {
  const advice = text.trimEnd().endsWith(INCOMPLETE)
    ? ': the export that made this file was cut off. Export it again.'
    : ', or text after a closing quote.';
  return refuse('broken_quote', `Line ${line} has a quote that is not closed${advice}`);
}

export function readCsv(decoded: string, likeness: Likeness, chosenHeader?: number): Grid {
  if (!/[^\s,;]/.test(decoded)) throw refuse('empty_file', 'The file is empty.');
  const text = unifyLineEnds(decoded);
  const { delimiter, header, titles, first, isFenced } = findLayout(text, likeness, chosenHeader);
  const grid: Grid = { lines: titles, header, dayZero: DAY_ZERO[1900] };
  if (!first) return grid;

  const rest = text.slice(first.offset);
  const table = withoutSpaceBeforeQuotes(isFenced ? withoutClosingFence(rest) : rest, delimiter);
  const maxLines = titles.length + MAX_ROWS + (header ? 1 : 0);
  let [line, offset] = [first.line, 0];
  let hasExportHeader = false;
  let blanksAbove = 0;
  let rowsRead = 0;

  Papa.parse<string[]>(table, {
    delimiter,
    newline: '\n',
    // Its fast mode splits the whole file first, which a file of empty lines makes costly.
    fastMode: false,
    step({ data: texts, errors, meta }) {
      // Past a broken quote nobody can tell where rows begin.
      if (errors.length) throw brokenQuote(line, table);
      if (offset < table.length && ++rowsRead > MAX_ROWS_WITH_BLANKS)
        throw tooLarge(MAX_ROWS_WITH_BLANKS, 'rows, counting blank ones');
      const source = table.slice(offset, meta.cursor);
      const used = texts.slice(0, texts.findLastIndex((cell) => cell.trim()) + 1);
      if (used.length > MAX_COLUMNS) throw tooManyColumns();

      // An export has a bare header of the table's labels, CRLF line ends and quoted text. In its rows,
      // “Subtotal” is a name.
      const isExported = hasExportHeader && quotesAllText(used, source);
      if (line === header) {
        grid.headerWidth = texts.length;
        const headers = used.map((cell) => toCell(cell, false)?.text ?? '');
        const isKnown = likeness.isExportHeader(headers) || isReportHeader(headers);
        hasExportHeader = isKnown && decoded.includes('\r\n') && !quotesAllText(used, source);
      }
      const cells = used.map((cell) => toCell(cell, isExported));
      if (!isRule(cells) && !(isFenced && isFence(source))) {
        grid.lines.push({ line, cells, blanksAbove, isUnsplit: texts.length === 1 });
      }
      blanksAbove = cells.length ? 0 : blanksAbove + 1;
      if (grid.lines.length > maxLines) throw tooManyRows();
      line += source.split('\n').length - 1;
      offset = meta.cursor;
    },
  });
  return grid;
}
