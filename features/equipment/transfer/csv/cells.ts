// What a spreadsheet would run as a formula or turn into a number (losing zeros or digits), and what reading would tidy away.
const NEEDS_MARK = /^[=+\-@'\s]|\s$|\r|^0\d+$|^\d{12,}$|^\d+e\d+$|^$/i;

// The name in a spreadsheet's last row, whose sum would otherwise become the dearest item.
export const TOTAL = /^\s*(total|suma|razem):?\s*$/i;

const needsMark = (text: string) => NEEDS_MARK.test(text) || TOTAL.test(text);

const quote = (cell: string) => `"${cell.replaceAll('"', '""')}"`;

/** A leading apostrophe keeps a cell as text in a spreadsheet, and tells `readText` to take it exactly as it is. */
export const writeText = (text: string | null) =>
  text === null ? '' : quote(needsMark(text) ? `'${text}` : text);

export function readText(cell = ''): string | null {
  if (cell.startsWith("'") && needsMark(cell.slice(1))) return cell.slice(1);
  // Other exporters write ="007"; people type a space between the separator and the quote.
  const wrapped = /^(?:=| +)"([^"]*)" *$/.exec(cell)?.[1];
  return (wrapped ?? cell).trim() || null;
}

export const COLUMNS = {
  name: ['Name', 'Nazwa', 'Item', 'Item name', 'Equipment name', 'Nazwa sprzętu', 'Nazwa urządzenia'],
  serial_number: [
    'Serial number',
    'Numer seryjny',
    'Serial',
    'Serial no',
    'S/N',
    'Nr seryjny',
    'Nr fabryczny',
    'Numer fabryczny',
  ],
  location: ['Location', 'Lokalizacja', 'Place', 'Miejsce', 'Położenie'],
  cost: ['Cost', 'Koszt', 'Price', 'Cena', 'Wartość'],
  installed_on: [
    'Installed on',
    'Data instalacji',
    'Installed',
    'Installation date',
    'Install date',
    'Date installed',
    'Data montażu',
    'Zainstalowano',
  ],
};

export type ColumnName = keyof typeof COLUMNS;
export const COLUMN_NAMES = Object.keys(COLUMNS) as ColumnName[];

/** Without case, accents, spacing, punctuation or a unit in brackets. */
export const simplify = (text: string) =>
  text
    .slice(0, 100)
    .toLowerCase()
    .normalize('NFD')
    .replaceAll('ł', 'l')
    .replace(/\(.*\)|\[.*\]|[^a-z\d]/g, '');

const BY_HEADER = new Map(
  COLUMN_NAMES.flatMap((name) => COLUMNS[name].map((header) => [simplify(header), name])),
);

export const columnOf = (header: string) => BY_HEADER.get(simplify(header));
