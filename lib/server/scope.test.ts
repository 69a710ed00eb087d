import { expect, test } from 'vitest';
import { scopeQuery } from './scope';

const scoped = (search, method = 'GET') => scopeQuery(method, new URLSearchParams(search), 'org');
const filtered = (select) => [...scoped({ select }).keys()].filter((key) => key !== 'select');

test.each([
  ['*', []],
  ['id,data->a->>b,cost::text', []],
  ['count(),total:cost.sum()::int', []],
  ['a(*)', ['a']],
  ['a()', ['a']],
  ['count(id)', ['count']],
  ['x:a!fk!inner(id,...b(name)),c(count())', ['x', 'x.b', 'c']],
  ['from:places!start(*),to:places!end(*)', ['from', 'to']],
])('select=%s filters the embeds %j', (select, paths) => {
  expect(filtered(select)).toEqual(['organization_id', ...paths.map((path) => `${path}.organization_id`)]);
});

test.each([
  'a(*),a(id)',
  'x:a(*),a(*)',
  'x:a(*),a:b(*)',
  '"a"(*)',
  'a (*)',
  'a(*',
  'a)',
  '(a)',
  'a-b(*)',
  'a("x),b(y",c(*))',
])('select=%s is refused', (select) => {
  expect(() => filtered(select)).toThrow(/^select/);
});

test('a second select is refused', () => {
  expect(() => scoped('select=id&select=a(*)')).toThrow('only once');
});

test.each(['', 'select=*&limit=5&order=id', 'organization_id=eq.org', 'select=a(*)&a.id=eq.1'])(
  'a delete with "%s" has no filter',
  (search) => {
    expect(() => scoped(search, 'DELETE')).toThrow('at least one filter');
  },
);
