import fc from 'fast-check';
import Papa from 'papaparse';
import { describe, expect, test } from 'vitest';
import { parseItems } from './parse';
import { MAX_ROWS } from './table';
import { csvFormat } from './write';

const parse = (file, choices) => parseItems(Buffer.from(file), choices).items;
const column = (header, cells, choices) =>
  parse(`name;${header}\n${cells.map((cell) => `x;${cell}`).join('\n')}`, choices).map(
    (row) => row.reason ?? row[header],
  );

function inCodePage(text, encoding) {
  const letters = new TextDecoder(encoding).decode(
    Uint8Array.from({ length: 256 }, (_, byte) => byte),
    { stream: true },
  );
  return Uint8Array.from(text, (letter) => letters.indexOf(letter));
}

describe('files as people save them', () => {
  const clean =
    'name,serial_number,location,cost,installed_on\nSprężarka,007,"Hala 1,\nŁódź",1234.50,2026-03-31\nPiła 24",,,,\n';
  const rows = [
    {
      name: 'Sprężarka',
      serial_number: '007',
      location: 'Hala 1,\nŁódź',
      cost: 1234.5,
      installed_on: '2026-03-31',
    },
    { name: 'Piła 24"', serial_number: null, location: null, cost: null, installed_on: null },
  ];
  const separated = (by) => clean.replace(/,(?!\nŁ)/g, by);

  test.each(
    Object.entries({
      clean,
      'a byte-order mark': `\uFEFF${clean}`,
      'UTF-16': Buffer.from(`\uFEFF${separated('\t')}`, 'utf16le'),
      'UTF-16, big-endian': Buffer.from(`\uFEFF${clean}`, 'utf16le').swap16(),
      'UTF-16 without a mark': Buffer.from(clean, 'utf16le'),
      'Windows-1250': inCodePage(clean, 'windows-1250'),
      semicolons: separated(';').replace('1234.50', '1 234,50'),
      'a sep= line': `sep=;\r\n${separated(';')}`,
      CRLF: clean.replaceAll('\n', '\r\n'),
      CR: clean.replaceAll('\n', '\r'),
      'mixed line ends, and none at the end': clean.replace('\n', '\r\n').trimEnd(),
      'a title and blank rows': `Equipment, as of "March\nName,Jo\n,,,,\n\n${clean.replace('\nPiła', '\n\n , ,,,\nPiła')}\n\n`,
      'Polish headers in another order':
        ' KOSZT (zł);Data  instalacji;Nr seryjny;nazwa;Lokalizacja;\n1\u00a0234,50 zł;31.03.2026;="007"; Sprężarka ;"Hala 1,\nŁódź";\n;;;Piła 24"',
    }),
  )('%s', (_name, file) => expect(parse(file)).toEqual(rows));

  test.each([
    [
      'windows-1252',
      ['Café Müller', 'Crème brûlée', 'Cœur à 5 €', 'Señor Ångström', 'Tank 5 m³', 'São João'],
    ],
    [
      'windows-1250',
      [
        'Pompa ciepła',
        'Dźwig',
        'Część',
        'Wąż',
        'Łódź',
        'Śruba',
        'Nóż',
        'Giętarka żółta',
        'Čerpadlo',
        'Gdańsk',
      ],
    ],
  ])('names in %s', (encoding, names) => {
    for (const name of names) expect(parse(inCodePage(`name\n${name}`, encoding))[0].name).toBe(name);
  });

  test('with one column, separators are part of the name', () => {
    expect(parse('Name\nDrill, big; red')).toMatchObject([{ name: 'Drill, big; red' }]);
  });

  test('dates', () => {
    const spellings = [
      '2026-03-31',
      '2026/3/31',
      '20260331',
      '31.03.2026',
      '31.3.26',
      '31/03/2026',
      '3/31/2026',
      '31-Mar-26',
      'March 31st, 2026',
      '31 marca 2026 r.',
      '31 III 2026',
      '2026-03-31T23:30:00+02:00',
      '3/31/2026 12:00 AM',
      '46112',
    ];
    expect(column('installed_on', spellings)).toEqual(spellings.map(() => '2026-03-31'));
    expect(
      new Set(
        column('installed_on', ['2026-02-30', '31.31.2026', 'soon', '0000-01-01', '1.2', '2026-13-01']),
      ),
    ).toEqual(new Set(['not_a_date']));
  });

  test('amounts', () => {
    const spellings = [
      '1234.5',
      '1234,50',
      '1 234,50',
      '1,234.50',
      '1.234,50',
      "1'234.50",
      '$1,234.50',
      '1234.50 PLN',
      '1.2345E+03',
      '1234.5000000001',
    ];
    for (const cost of column('cost', spellings)) expect(cost).toBeCloseTo(1234.5);
    expect(column('cost', ['-5', '(5.00)', '−5 zł', '$-5', '0'])).toEqual([-5, -5, -5, -5, 0]);
    expect(column('cost', ['1,2,3', '12 5', 'free', 'e5', '0.305', '1e10', '1e999'])).toEqual([
      ...Array(4).fill('not_a_number'),
      'too_precise',
      'out_of_range',
      'out_of_range',
    ]);
  });
});

describe('what cannot be decided', () => {
  test('the order of a date comes from its column, or from the user', () => {
    expect(column('installed_on', ['01/02/2026', '13/02/2026'])[0]).toBe('2026-02-01');
    expect(column('installed_on', ['01/02/2026', '02/13/2026'])[0]).toBe('2026-01-02');
    expect(column('installed_on', ['02/02/2026'])).toEqual(['2026-02-02']);
    expect(() => column('installed_on', ['2026-03-31', '01/02/2026'])).toThrow(
      /Line 3: “01\/02\/2026”.*dates=day-first/,
    );
    expect(() => column('installed_on', ['13/02/2026', '02/13/2026', '01/02/2026'])).toThrow('Line 4');
    expect(column('installed_on', ['01/02/2026'], { dates: 'month-first' })).toEqual(['2026-01-02']);
  });

  test('so does the decimal mark', () => {
    expect(column('cost', ['1,200', '3.50'])).toEqual([1200, 3.5]);
    expect(() => column('cost', ['1,200', '7'])).toThrow('decimal=comma');
    expect(column('cost', ['1,200'], { decimal: 'comma' })).toEqual([1.2]);
  });

  test('and the code page', () => {
    const file = inCodePage('name\nPręt', 'windows-1250');
    expect(() => parse(file)).toThrow('“Pręt” or “Prêt”');
    expect(parse(file, { encoding: 'windows-1252' })[0].name).toBe('Prêt');
  });
});

test.each(
  [
    ['PK\x03\x04rest', 'xlsx'],
    ['', 'is empty'],
    ['\uFEFF\r\n', 'is empty'],
    ['name,cost\n', 'no rows'],
    ['serial,cost\n1,2', 'no name column'],
    ['name,nazwa\na,b', 'Two columns'],
    ['name,cost\na,1\n"b,2\nc,3', 'Line 3 has a quote'],
    ['name,cost\n"b,2\nc,3\n"d",4', 'Line 2 has a quote'],
    ['name\na\0b', 'not text'],
    [Buffer.concat([Buffer.from('name\nŻółw\nb'), Buffer.of(0xe9)]), 'line 3 has a damaged'],
    [`name\n${'a\n'.repeat(MAX_ROWS + 1)}`, '100,000 rows'],
  ].map(([file, cause]) => ({ file, cause })),
)('a file is refused by name: $cause', ({ file, cause }) => {
  expect(() => parse(file)).toThrow(cause);
});

test('a rejected row has its line, column and reason; an unknown column is named', () => {
  const file = `Title\r\n\r\nName,Koszt,Notes\r\n"two\r\nlines",1,\r\n\r\n,2,\r\nc,dear,\r\nd,1,5,extra\r\n${'e'.repeat(201)},,\r\nRazem:,4,\r\n'Total,4,`;
  expect(parseItems(Buffer.from(file))).toMatchObject({
    ignoredColumns: ['Notes'],
    items: [
      { name: 'two\nlines' },
      { line: 7, column: 'Name', reason: 'required' },
      { line: 8, column: 'Koszt', reason: 'not_a_number' },
      { line: 9, column: '4', reason: 'extra_cells' },
      { line: 10, column: 'Name', reason: 'too_long' },
      { line: 11, reason: 'total_row' },
      { name: 'Total' },
    ],
  });
});

test('any export imports back unchanged, and no text cell is a formula', () => {
  const unit = fc.oneof(
    fc.constantFrom(...'=+-@\'" ,;\t\r\n0\uFEFFż'),
    fc.string({ unit: 'grapheme', minLength: 1, maxLength: 1 }),
  );
  const text = fc.string({ unit, maxLength: 12 }).filter((value) => !value.includes('\0'));
  const item = fc.record({
    name: text.filter((value) => value.trim() !== ''),
    serial_number: fc.option(text),
    location: fc.option(text),
    cost: fc.option(fc.integer({ min: -999_999_999_999, max: 999_999_999_999 }).map((cents) => cents / 100)),
    installed_on: fc.option(
      fc
        .date({ min: new Date('0001-01-01'), max: new Date('9999-12-31'), noInvalidDate: true })
        .map((date) => date.toISOString().slice(0, 10)),
    ),
  });
  const property = fc.property(
    fc.array(item, { minLength: 1 }),
    fc.constantFrom('en', 'pl'),
    (items, locale) => {
      const format = csvFormat(locale);
      const file = format.header() + items.map(format.item).join('');
      expect(parse(file)).toEqual(items);
      const cells = Papa.parse(file, {
        delimiter: locale === 'pl' ? ';' : ',',
        newline: '\r\n',
      }).data.flatMap((row) => row.slice(0, 3));
      expect(cells.filter((cell) => /^[=+\-@\t\r]/.test(cell))).toEqual([]);
    },
  );
  fc.assert(property, { seed: 4, numRuns: 500 });
});
