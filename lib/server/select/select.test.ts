import fc from 'fast-check';
import { expect, test } from 'vitest';
import { ApiError } from '../../api-error';
import { parseNames, parseSelect } from './parse';
import { printNames, printSelect } from './print';

const RUNS = { seed: 11, numRuns: 1000 };
const canonical = (text) => printSelect(parseSelect(text));

test.each([
  ['', ''],
  [' * , id ', '*,id'],
  ['"name", "ilość":cost', 'name,"ilość":cost'],
  ['ilość,Unit price,a-b,a$b', '"ilość","Unit price","a-b","a$b"'],
  ['"(a,b)","  c  ","d\\"e\\\\"', '"(a,b)","  c  ","d\\"e\\\\"'],
  ['x:data->a->>0::int,data->-1,data->0xy1,data->"0"', 'x:data->a->>0::int,data->-1,data->"0xy1",data->"0"'],
  ['data->!@#$%^&*_a,data->23-xy-45::json', 'data->"!@#$%^&*_a",data->"23-xy-45"::json'],
  ['n:count()::text,count,cost::int.sum()::text', 'n:count()::text,count,cost::int.sum()::text'],
  ['name::character varying', 'name::character varying'],
  ['x:"a" ( id , ...b!inner!fk(*) ),c!left()', 'x:a(id,...b!fk!inner(*)),c!left()'],
  ['a!"inner"(*),b!left_key(*)', 'a!"inner"(*),b!"left_key"(*)'],
])('select=%s is forwarded as %s', (text, spelled) => expect(canonical(text)).toBe(spelled));

test.each([
  ['a(*', 'at its end: expected a comma or a closing bracket'],
  ['a(*))', 'at “)”: expected a comma'],
  ['a(*)b(*)', 'at “b(*)”'],
  ['id,', 'expected a name'],
  ['"a', 'a closing quote'],
  ['"a\\', 'a closing quote'],
  ['a!b', 'an opening bracket'],
  ['x:...a(*)', 'expected a name'],
  ['a->b(*)', 'expected a comma'],
  ['a('.repeat(3000), '32 levels'],
])('select number %# is refused, with the place', (text, cause) =>
  expect(() => parseSelect(text)).toThrow(cause),
);

const SYNTAX = [...'"\\(),.:!*-> \tż1a_$😀', '...', '::', '->', '->>', 'count', 'count()', 'inner', '.sum()'];
const anyText = fc.string({ unit: fc.constantFrom(...SYNTAX), maxLength: 12 });
const name = fc.oneof(fc.constantFrom('a', 'id', 'count', 'inner', 'left', '*', '1'), anyText);
const optional = (value) => fc.option(value, { nil: undefined });
const cast = optional(fc.constantFrom('text', 'double precision'));
const arrow = fc.constantFrom('->', '->>');
const record = (fields) => fc.record(fields, { noNullPrototype: true });
const { items } = fc.letrec((tie) => ({
  items: fc.array(fc.oneof({ maxDepth: 3 }, tie('leaf'), tie('embed')), { maxLength: 3 }),
  leaf: fc.oneof(
    fc.constant({ kind: 'star' }),
    record({ kind: fc.constant('count'), alias: optional(name), cast }),
    record({
      kind: fc.constant('field'),
      alias: optional(name),
      name,
      jsonPath: fc.array(
        fc.oneof(record({ arrow, key: name }), record({ arrow, index: fc.integer().map(String) })),
        { maxLength: 2 },
      ),
      cast,
      aggregate: optional(record({ name: fc.constantFrom('sum', 'count', 'min'), cast })),
    }),
  ),
  embed: record({
    kind: fc.constant('embed'),
    isSpread: fc.boolean(),
    alias: optional(name),
    name,
    hint: optional(name),
    join: optional(fc.constantFrom('inner', 'left')),
    items: tie('items'),
  }).map((embed) => (embed.isSpread ? { ...embed, alias: undefined } : embed)),
}));

test('whatever its names hold, a printed select is read back as the same tree', () => {
  fc.assert(
    fc.property(items, (tree) => {
      expect(parseSelect(printSelect(tree))).toEqual(tree);
    }),
    RUNS,
  );
});

test('and so is a list of columns', () => {
  fc.assert(
    fc.property(fc.array(name), (names) => {
      expect(parseNames('columns', printNames(names))).toEqual(names);
    }),
    RUNS,
  );
});

test('any text is either a 400, or has one spelling that means the same', () => {
  let accepted = 0;
  fc.assert(
    fc.property(anyText, (text) => {
      let tree;
      try {
        tree = parseSelect(text);
      } catch (error) {
        expect([error instanceof ApiError, error.status]).toEqual([true, 400]);
        return;
      }
      accepted++;
      expect(parseSelect(printSelect(tree))).toEqual(tree);
    }),
    { ...RUNS, numRuns: 5000 },
  );
  expect(accepted).toBeGreaterThan(300);
});
