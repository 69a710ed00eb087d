import fc from 'fast-check';
import { expect, test } from 'vitest';
import { scopeQuery } from './scope';
import { scopeRequest } from './scoped-request';

const scoped = (search, method = 'GET') => scopeQuery(method, new URLSearchParams(search), 'org');
const filtered = (select) => [...scoped({ select }).keys()].filter((key) => key !== 'select');
const post = (search, body, headers) =>
  scopeRequest(new Request(`http://module/?${search}`, { method: 'POST', body, headers }), 'notes', 'org');

test.each([
  ['*', []],
  ['id,data->a->>b,cost::text', []],
  ['count(),total:cost.sum()::int', []],
  ['a(*)', ['a']],
  ['a()', ['a']],
  ['"a" (*)', ['a']],
  ['a-b(*),"c.d"(*)', ['"a-b"', '"c.d"']],
  ['a("x),b(y",c(*))', ['a', 'a.c']],
  ['count(id)', ['count']],
  ['x:a!fk!inner(id,...b(name)),c(count())', ['x', 'x.b', 'c']],
  ['from:places!start(*),to:places!end(*)', ['from', 'to']],
])('select=%s filters the embeds %j', (select, paths) => {
  expect(filtered(select)).toEqual(['organization_id', ...paths.map((path) => `${path}.organization_id`)]);
});

test.each([
  'a(*),a(id)',
  'a(*),x:a(*)',
  'x:a(*),a(*)',
  'a(*), x:"a" (*)',
  '...a(id),x:a!fk(*)',
  'a:b(*),x:a(*)',
  'x:a(*),a:b(*)',
  'x:a(*),x:b(*)',
  'c(a(*),x:a(*))',
])('select=%s is refused, because one embed would go unfiltered', (select) => {
  expect(() => filtered(select)).toThrow('an alias of its own');
});

test('in whichever order PostgREST hands out the filters, each embed gets one', () => {
  const word = fc.constantFrom('a', 'b', 'c', 'd');
  const embeds = fc.array(fc.record({ name: word, alias: fc.option(word) }), { minLength: 2, maxLength: 3 });
  let accepted = 0;
  fc.assert(
    fc.property(embeds, fc.boolean(), (given, isReversed) => {
      const select = given.map(({ name, alias }) => `${alias ? `${alias}:` : ''}${name}(*)`).join();
      let keys;
      try {
        keys = filtered(select).slice(1);
      } catch (error) {
        expect(error.status).toBe(400);
        return;
      }
      accepted++;
      // It filters the first embed with that name or alias, and moves that one to the front.
      let siblings = given;
      const reached = new Set();
      for (const [key] of (isReversed ? keys.reverse() : keys).map((path) => path.split('.'))) {
        const target = siblings.find(({ name, alias }) => name === key || alias === key);
        reached.add(target);
        siblings = [target, ...siblings.filter((other) => other !== target)];
      }
      expect(reached.size).toBe(given.length);
    }),
    { seed: 11, numRuns: 2000 },
  );
  expect(accepted).toBeGreaterThan(200);
});

test.each(['select', 'columns', 'on_conflict'])('a second %s is refused', (name) => {
  expect(() => scoped(`${name}=id&${name}=organization_id`)).toThrow('only once');
});

test.each(['', 'select=*&limit=5&order=id', 'organization_id=eq.org', 'select=a(*)&a.id=eq.1'])(
  'a delete with "%s" has no filter',
  (search) => {
    expect(() => scoped(search, 'DELETE')).toThrow('at least one filter');
  },
);

const upsert = (key) =>
  post(new URLSearchParams({ on_conflict: key }), '{}', { Prefer: 'resolution=merge-duplicates' });

test.each([
  'id.,organization_id',
  'id),organization_id',
  '"id,organization_id"',
  '"id"x,organization_id',
  'id',
  '',
])('an upsert on %j is refused', (key) => expect(upsert(key)).rejects.toMatchObject({ status: 400 }));

test.each(['id, organization_id', '"id" ,"organization_id"'])('an upsert on %j is forwarded', async (key) => {
  expect(decodeURIComponent((await upsert(key)).path)).toBe('/rest/v1/notes?on_conflict=id,organization_id');
});

test('the organization is among the columns that are written', async () => {
  expect(scoped('columns="a", b', 'POST').get('columns')).toBe('a,b,organization_id');
  expect(() => scoped('columns=a.,organization_id', 'POST')).toThrow('columns cannot be read');
});

test('numbers that a double cannot hold are forwarded digit for digit', async () => {
  const fields = '"id":9007199254740993,"cost":12345678901234567890.10,"data":{"n":[1e400]}';
  expect((await post('', `{${fields}}`)).init.body).toBe(`{${fields},"organization_id":"org"}`);
});
