import iconv from 'iconv-lite';
import { describe, expect, test } from 'vitest';
import { MAX_FILE_BYTES, MAX_ROWS } from '../reading';
import { INCOMPLETE } from '../../cells/marks';
import { importRows, preview } from './test-tables';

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
      'Windows-1250': iconv.encode(clean, 'windows-1250'),
      'accents apart from their letters': clean.normalize('NFD'),
      semicolons: separated(';').replace('1234.50', '1 234,50'),
      'a space after each comma': separated(', '),
      'a sep= line': `sep=;\r\n${separated(';')}`,
      CRLF: clean.replaceAll('\n', '\r\n'),
      CR: clean.replaceAll('\n', '\r'),
      'mixed line ends, and none at the end': clean.replace('\n', '\r\n').trimEnd(),
      'a title and blank rows': `Equipment, as of "March\nName,Jo\n,,,,\n\n${clean.replace('\nPiła', '\n\n , ,,,\nPiła')}\n\n`,
      'a title with an open quote': `"Stock list\n${clean}`,
      'a code fence in a chat': `Here it is:\n\`\`\`csv\n${clean}\`\`\`\nAnything else?`,
      'a long preamble': `${'Account;\n12 3456;\n\n'.repeat(40)}${separated(';')}`,
      'a # before each header': clean.replace(/^.*/, (header) => header.replace(/\w+/g, '#$&')),
      'a header that is a comment': `# ${clean}`,
      'a wrapped header': clean.replace('serial_number', '"Serial\nnumber"'),
      'Polish headers in another order':
        ' KOSZT (zł);Data  instalacji;Nr seryjny;nazwa;Lokalizacja;\n1\u00a0234,50 zł;31.03.2026;="007"; Sprężarka ;"Hala 1,\nŁódź";\n;;;Piła 24"',
    }),
  )('%s', async (_name, file) => expect(await importRows(file)).toEqual(rows));

  test('with one column, separators are part of the name', async () => {
    expect(await importRows('Name\nDrill, big; red')).toEqual([{ name: 'Drill, big; red' }]);
  });

  test('a Markdown table', async () => {
    expect(await importRows('| Name | Cost |\n|---|---:|\n| Vice | 4 |')).toEqual([
      { name: 'Vice', cost: 4 },
    ]);
  });
});

describe('the header', () => {
  test.each([
    'Name:,Stocktake,Cost:,high\nName,Colour\nVice,red',
    'Name,Stocktake,Location,North\n\nName,Location\nVice,',
    'Location,North\nName,Colour\nVice,red',
    'Tools\nName,Colour\nVice,red',
  ])('is not the title in %j', async (file) => {
    expect(await importRows(file)).toMatchObject([{ name: 'Vice' }]);
  });

  test('is not a later row that happens to name a field', async () => {
    expect(await importRows('Name,Colour\nVice,red\nItem,')).toEqual([{ name: 'Vice' }, { name: 'Item' }]);
  });

  test('can be chosen', async () => {
    const reading = await preview('Name;Cost\nWhat;Where\nVice;Shed', { header: 2, columns: { 0: 'name' } });
    expect(reading.firstLines[0]).toEqual({ line: 1, cells: ['Name', 'Cost'] });
    expect(reading.rows).toEqual([{ line: 3, values: { name: 'Vice' } }]);
  });

  test('can be absent', async () => {
    expect(await importRows('Vice;4,5\nSaw;7', { header: 0, columns: { 0: 'name', 1: 'cost' } })).toEqual([
      { name: 'Vice', cost: 4.5 },
      { name: 'Saw', cost: 7 },
    ]);
  });

  test('that names no field is still shown', async () => {
    expect(await preview('Stock\nWas;Wo\nZange;Halle')).toMatchObject({
      header: 2,
      columns: [{ header: 'Was', samples: ['Zange'] }, { header: 'Wo' }],
      missing: ['name'],
    });
  });
});

test.each(
  [
    ['PK\x03\x04rest', 'not_csv', 'xlsx'],
    ['%PDF-1.7', 'not_csv', 'a PDF'],
    ['<html><table>', 'not_csv', 'a web page'],
    ['<style>td {}</style>\n<table>', 'not_csv', 'a web page'],
    [Buffer.from('\uFEFF<!-- report --><div>', 'utf16le'), 'not_csv', 'a web page'],
    ['MIME-Version: 1.0\n\n<html>', 'not_csv', 'a web page'],
    [Buffer.from('d0cf11e0', 'hex'), 'not_csv', '(xls)'],
    [
      Buffer.concat([Buffer.from('d0cf11e0', 'hex'), Buffer.from('EncryptedPackage', 'utf16le')]),
      'not_csv',
      'password',
    ],
    ['', 'empty_file', 'is empty'],
    ['\uFEFF\r\n', 'empty_file', 'is empty'],
    ['name,cost\n', 'empty_file', 'no rows'],
    ['serial,cost\n1,2', 'missing_name_column', 'no name column'],
    ['name,nazwa\na,b', 'duplicate_column', '“name” (column 1) and “nazwa” (column 2)'],
    ['name,cost\na,1\n"b,2\nc,3', 'broken_quote', 'Line 3 has a quote'],
    ['name,cost\n"b,2\nc,3\n"d",4', 'broken_quote', 'Line 2 has a quote'],
    [`name\r\n"a"\r\n${INCOMPLETE}`, 'broken_quote', 'cut off'],
    ['name\na\0b', 'not_csv', 'not text'],
    [Buffer.concat([Buffer.from('name\nŻółw\nb'), Buffer.of(0xe9)]), 'not_csv', 'line 3 has a damaged'],
    [`name\n${'a\n'.repeat(MAX_ROWS + 1)}`, 'too_large', '100,000 rows'],
    [`name\na\n${'\n'.repeat(2 ** 20 - 1)}`, 'too_large', '1,048,576 rows, counting blank ones'],
    [`name\n${'a,'.repeat(2000)}`.replace('name', 'name,cost'), 'too_large', '1,000 columns'],
    [Buffer.alloc(MAX_FILE_BYTES + 1, 'a'), 'too_large', '4 MB'],
  ].map(([file, code, cause]) => ({ file, code, cause })),
)('a file is refused by name: $cause', async ({ file, code, cause }) => {
  await expect(importRows(file)).rejects.toMatchObject({ code, message: expect.stringContaining(cause) });
});

test('a sheet that was saved with all its blank rows is read', async () => {
  expect(await importRows(`name,cost\na,1\n${',\n'.repeat(2 ** 20 - 2)}`)).toMatchObject([{ name: 'a' }]);
});
