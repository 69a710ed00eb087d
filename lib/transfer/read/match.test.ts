import { expect, test } from 'vitest';
import { field, importRows, orders, preview, tableOf, tools } from './test-tables';

/** The field of each column, with a question mark if it is only a guess. */
async function match(file, table = tools) {
  const { columns, questions } = await preview(file, {}, table);
  const isAsked = (name) => questions.some((question) => question.field === name);
  return columns.map(({ field: name }) => (name ? name + (isAsked(name) ? '?' : '') : '-')).join(' ');
}

test.each([
  [
    'Tool name,Serial #,Current location,Purchase Cost,Installation date\na,b,c,1,2026-01-31',
    'name serial_number location cost installed_on',
  ],
  ['Nazwa narzędzia;Koszt zakupu netto PLN\na;1', 'name cost'],
  ['toolName,SERIAL_NO\na,b', 'name serial_number'],
  ['Location name,Asset name\na,b', 'location? name'],
  ['Item #,Description\n1,a\n2,b', '- name?'],
  ['Item,Description\n1,a\n2,b', '- name?'],
  ['Item code,Cost\nA7,1', '- cost'],
  ['Supplier name,Shipping cost,Delivery date\na,1,2026-01-31', 'name? cost? installed_on?'],
  ['Name,Supplier name,Cost centre,Colour\na,b,North,red', 'name - - -'],
  ['Name,Net cost,Gross cost\na,1,2', 'name cost? -'],
])('%j feeds %s', async (file, fields) => {
  expect(await match(file)).toBe(fields);
});

test.each([
  [
    'Order title,Qty,Due date,Tool name,Is urgent\na,1,2026-01-31,b,yes',
    'title quantity due_on tool_id is_urgent',
  ],
  ['Title,Weight (lb)\na,1', 'title weight?'],
  ['Title,Phase\na,In progress', 'title status?'],
])('in another table, %j feeds %s', async (file, fields) => {
  expect(await match(file, orders)).toBe(fields);
});

test('each answer to a guess settles it', async () => {
  const file = 'Name,Shipping cost\na,1';
  await expect(importRows(file)).rejects.toMatchObject({
    code: 'ambiguous_columns',
    message: '“Shipping cost” (column 2) may be the field “cost”. Choose column.2=cost or column.2=.',
  });
  expect(await importRows(file, { columns: { 1: 'cost' } })).toEqual([{ name: 'a', cost: 1 }]);
  expect(await importRows(file, { columns: { 1: null } })).toEqual([{ name: 'a' }]);
  expect(await importRows('Name,Nazwa\na,b', { columns: { 1: 'name' } })).toEqual([{ name: 'b' }]);
  await expect(importRows(file, { columns: { 5: 'cost' } })).rejects.toThrow('column.6 is past the last');
});

test('a column that holds data is listed, even with no header', async () => {
  expect((await preview('Name,,Colour\na,b,')).columns).toMatchObject([
    { field: 'name' },
    { header: '', field: undefined, hasData: true, samples: ['b'] },
    { header: 'Colour', hasData: false },
  ]);
});

test('a label that two fields have in different languages follows the file’s language', async () => {
  const table = tableOf('Readings', 'Odczyty', [
    field('payload', 'Data', 'Dane', { kind: 'text' }),
    field('day', 'Date', 'Data', { kind: 'date' }),
  ]);
  expect(await match('Data,Date\na,2026-01-31', table)).toBe('payload day');
  expect(await match('Dane;Data\na;2026-01-31', table)).toBe('payload day');
});

test('a computed column is left out, and a file that feeds nothing is refused', async () => {
  const table = tableOf('Sums', 'Sumy', [
    field('cost', 'Cost', 'Koszt', { kind: 'decimal' }),
    field('gross', 'Gross cost', 'Koszt brutto', { kind: 'decimal', isReadOnly: true }),
  ]);
  await expect(importRows('Gross cost\n5', {}, table)).rejects.toMatchObject({ code: 'no_columns' });
});

test('the Reason of a file of rejected rows does not feed a table’s own', async () => {
  const table = tableOf('Leaves', 'Urlopy', [
    field('person', 'Person', 'Osoba', { kind: 'text' }),
    field('reason', 'Reason', 'Powód', { kind: 'text' }),
  ]);
  expect(await match('Person,Reason,Line,Reason\na,b,2,c', table)).toBe('person reason - -');
  expect(await match('Person,Line,Reason\na,2,c', table)).toBe('person - reason?');
});
