import { expect, test } from 'vitest';
import { readChoices } from './choices';
import { tools } from './read/test-tables';

const read = (query) => readChoices(new URLSearchParams(query), tools);

test('every choice is a parameter, and other parameters are ignored', () => {
  const query = 'sheet=May&header=0&encoding=cp1251&column.1=&column.3=name&dates=year-first&decimal=comma';
  expect(read(`${query}&scale=ignore&zone=Europe/Warsaw&locale=pl`)).toEqual({
    sheet: 'May',
    header: 0,
    encoding: 'windows-1251',
    columns: { 0: null, 2: 'name' },
    dates: 'year-first',
    decimal: 'comma',
    scale: 'ignore',
    zone: 'Europe/Warsaw',
  });
});

test.each([
  ['header=-1', 'header must be'],
  ['encoding=klingon', '“klingon”'],
  ['zone=Mars/Olympus', '“Mars/Olympus”'],
  ['decimal=dot', 'decimal must be comma or point'],
  ['column.0=name', 'counted from 1'],
  ['column.1=colour', '“colour”'],
  ['column.1=name&column.2=name', 'another column feeds'],
])('%s is refused', (query, cause) => {
  expect(() => read(query)).toThrow(cause);
});
