import fc from 'fast-check';
import { afterAll, describe, expect, test, vi } from 'vitest';
import { ALPHA, ANON_KEY, BETA } from '../../dev/backend/accounts';
import { readFacts } from '../../dev/backend/facts';
import { readRelations } from '../../dev/backend/schema';
import { startBackend } from '../../dev/backend/server';
import { freePorts } from '../../dev/ports';
import { signIn } from '../../e2e/support/supabase';
import { parseColumns } from '../../scripts/generate/column';
import { renderCreateTable } from '../../scripts/generate/migration';

const backend = await startBackend((await freePorts(1))[0], {});
afterAll(backend.close);
afterAll(() => vi.unstubAllEnvs());
vi.stubEnv('NEXT_PUBLIC_SUPABASE_URL', backend.url);
vi.stubEnv('NEXT_PUBLIC_SUPABASE_ANON_KEY', ANON_KEY);
// The settings are read on import.
vi.resetModules();
const { FACTS } = await import('../database.facts');
const { forwardToTable } = await import('../server/data-proxy');
const { route } = await import('../server/route');
const { answerSearch } = await import('../server/search');
const { plainTable } = await import('../tables/define');
const { countRows } = await import('../tables/list');
const { readListState, WHOLE_LIST, writeListState } = await import('../tables/list-state');
const { answerSummary } = await import('./answer');
const { filtersOfGroup } = await import('./filters');
const { OTHER, readDimension, summaryPath } = await import('./summary');

const sessions = { admin: await signIn(backend.url, 'alpha'), member: await signIn(backend.url, 'member') };
const STATES = ['open', 'sent', 'paid', 'other'];
const SITES = Array.from({ length: 7 }, (_, index) => `00000000-0000-4000-8000-00000000000${index}`);
// Santiago's clocks skip midnight, Lord Howe's move by half an hour, and CET is an abbreviation to Postgres too.
const ZONES = [
  'UTC',
  'Europe/Warsaw',
  'America/Santiago',
  'Australia/Lord_Howe',
  'Pacific/Kiritimati',
  'CET',
];
const EDGES = [
  '2025-01-01',
  '2025-03-30',
  '2025-04-01',
  '2025-04-06',
  '2025-09-07',
  '2025-10-05',
  '2025-10-26',
  '2026-01-01',
];

const orNull = (values) => fc.option(values, { freq: 7 });
const dayAt = (index) => new Date(Date.UTC(2024, 11, index)).toISOString().slice(0, 10);
const day = fc.noBias(fc.integer({ min: 1, max: 430 })).map(dayAt);
// On the half hours around a clock change or the turn of a period, and a millisecond before them.
const instant = fc
  .tuple(fc.constantFrom(...EDGES), fc.integer({ min: -60, max: 60 }), fc.constantFrom(0, 1))
  .map(([edge, halves, early]) => new Date(Date.parse(edge) + halves * 1_800_000 - early).toISOString());
const ROWS = fc
  .sample(
    fc.record({
      organization_id: fc.constantFrom(...Array(9).fill(ALPHA.id), BETA.id),
      created_by: fc.constantFrom(...Array(4).fill(sessions.member.user.id), sessions.admin.user.id),
      created_at: instant,
      purpose: fc.constantFrom('Train to Łódź', 'Hotel in Łódź', 'Train to Brno'),
      cents: orNull(fc.integer({ min: -50_000, max: 99_999_999 })),
      nights: orNull(fc.integer({ min: 0, max: 9 })),
      state: orNull(fc.constantFrom(...STATES)),
      site_id: orNull(fc.constantFrom(...SITES)),
      urgent: orNull(fc.boolean()),
      spent_on: orNull(day),
      paid_at: orNull(instant),
    }),
    { seed: 30, numRuns: 1600 },
  )
  .map(({ cents, ...row }) => ({
    ...row,
    cost: cents === null ? null : cents / 100,
    site_id: row.organization_id === ALPHA.id ? row.site_id : null,
  }));

const create = (name, words, access) =>
  renderCreateTable(`mymodule_${name}`, parseColumns(words.split(' ')), [], access);
const columns = Object.keys(ROWS[0]).join();
await backend.sql.exec(`
  ${create('sites', 'name:text budget:money=EUR opened_on:date by:boolean', 'members')}
  ${create('claims', `purpose:text cost:money=EUR nights:integer state:enum=${STATES} site:ref=sites urgent:boolean spent_on:date paid_at:timestamp`, 'private')}
  alter table mymodule_claims alter urgent drop not null, alter state drop not null;
  insert into mymodule_sites (organization_id, id, budget) select '${ALPHA.id}', unnest('{${SITES}}'::uuid[]), 9999999999999.99;
  insert into mymodule_claims (${columns})
  select ${columns} from json_populate_recordset(null::mymodule_claims, '${JSON.stringify(ROWS)}')`);
await backend.migrate();
Object.assign(FACTS, readFacts(await readRelations(backend.sql)));
const claims = plainTable('mymodule_claims');

const sendAs = (who) => (path, init) => {
  const headers = {
    ...init?.headers,
    Authorization: `Bearer ${sessions[who].access_token}`,
    'X-Organization-Id': ALPHA.id,
  };
  const answer = { summary: answerSummary, search: answerSearch }[/(\w+)\?/.exec(path)[1]] ?? forwardToTable;
  return route(answer)(new Request(`http://module${path}`, { ...init, headers }), {
    params: /mymodule_\w+/.exec(path)[0],
  });
};
const ask = async (query, table = 'claims') =>
  (await sendAs('admin')(`/api/tables/mymodule_${table}/summary?${query}`)).json();

// The same sums again, by other means: whole cents, and the calendar of `Intl`.

const calendars = new Map(ZONES.map((timeZone) => [timeZone, new Intl.DateTimeFormat('sv', { timeZone })]));
const dayIn = (zone, value) =>
  value && (value.includes('T') ? calendars.get(zone).format(new Date(value)) : value);

function firstDayOf(unit, text) {
  const [year, month] = text.split('-');
  if (unit === 'year') return `${year}-01-01`;
  if (unit === 'quarter') return `${year}-${['01', '04', '07', '10'][Math.floor((month - 1) / 3)]}-01`;
  if (unit === 'month') return `${year}-${month}-01`;
  const date = new Date(text);
  while (unit === 'week' && date.getUTCDay() !== 1) date.setUTCDate(date.getUTCDate() - 1);
  return date.toISOString().slice(0, 10);
}

function keyOf(row, by, zone) {
  const [column, unit] = by.split(':');
  if (unit) return row[column] && firstDayOf(unit, dayIn(zone, row[column]));
  return column === 'urgent' ? !!row.urgent : row[column];
}

function passes(row, column, text, zone) {
  if (text === 'null') return row[column] === null;
  if (column === 'urgent') return !!row.urgent === (text === 'yes');
  if (!text.includes('..')) return text.split(',').includes(row[column]);
  const [from, to] = text.split('..');
  const own = dayIn(zone, row[column]);
  return !!own && own >= from && own <= to;
}

function valueOf(rows, measure) {
  if (measure === 'count') return rows.length;
  const [aggregate, column] = measure.split(':');
  const cents = rows.flatMap((row) => (row[column] === null ? [] : Math.round(row[column] * 100)));
  const sum = cents.reduce((total, each) => total + each, 0);
  if (aggregate === 'sum') return sum / 100;
  if (!cents.length) return null;
  return (aggregate === 'avg' ? sum / cents.length : Math[aggregate](...cents)) / 100;
}

/** Gives a row's key, with all but the largest groups as one. */
function folded(rows, by, { measure, maxGroups, zone }) {
  const ownKey = (row) => keyOf(row, by, zone);
  if (by.includes(':')) return ownKey;
  const sizeOf = (key) =>
    valueOf(
      rows.filter((row) => ownKey(row) === key),
      measure,
    ) ?? -Number.MAX_VALUE;
  const keys = [...new Set(rows.map(ownKey))].filter((key) => key !== null).sort();
  const largest = keys.sort((one, other) => sizeOf(other) - sizeOf(one)).slice(0, maxGroups);
  return (row) => (ownKey(row) === null || largest.includes(ownKey(row)) ? ownKey(row) : OTHER);
}

function everyPeriod(unit, range, keys) {
  const found = keys.filter(Boolean).sort();
  const [from, to] = range?.includes('..') ? range.split('..') : [found[0], found.at(-1)];
  const days = Array.from({ length: 1000 }, (_, index) => dayAt(index - 400)).filter(
    (each) => each >= from && each <= to,
  );
  return [...new Set(days.map((each) => firstDayOf(unit, each)))];
}

const range = fc.tuple(day, day).map((ends) => ends.sort().join('..'));
const GROUPS = ['state', 'site_id', 'urgent'];
const PERIODS = ['spent_on', 'paid_at', 'created_at'].flatMap((column) =>
  ['day', 'week', 'month', 'quarter', 'year'].map((unit) => `${column}:${unit}`),
);
const someOf = (filters) =>
  fc
    .subarray(Object.keys(filters), { maxLength: 2 })
    .chain((names) => fc.record(Object.fromEntries(names.map((name) => [name, filters[name]]))));
const questions = fc
  .record({
    who: fc.constantFrom('admin', 'member'),
    zone: fc.constantFrom(...ZONES),
    measure: fc.constantFrom(
      'count',
      'sum:cost',
      'avg:cost',
      'min:cost',
      'max:cost',
      'sum:nights',
      'avg:nights',
    ),
    by: fc.oneof(fc.constantFrom(undefined, ...GROUPS), fc.constantFrom(...PERIODS)),
    splitBy: fc.constantFrom(undefined, undefined, undefined, ...GROUPS),
    maxGroups: fc.constantFrom(1, 2, 5, 20),
    search: fc.constantFrom('', '', '', 'lodz', 'lodz train'),
    filters: someOf({
      state: fc.constantFrom('open', 'sent,paid,other', 'null'),
      site_id: fc.constantFrom(SITES[0], 'null'),
      urgent: fc.constantFrom('yes', 'no'),
      spent_on: range,
      paid_at: range,
      created_at: range,
    }),
  })
  .map((question) => ({
    ...question,
    splitBy: question.by && question.by !== question.splitBy ? question.splitBy : undefined,
  }));

test.each([30, 31, 32])(
  'each summary equals the same sum done here, and each group’s list has its rows (seed %i)',
  async (seed) => {
    const visibleTo = (who) =>
      ROWS.filter(
        (row) =>
          row.organization_id === ALPHA.id && (who === 'admin' || row.created_by === sessions.member.user.id),
      );
    expect(visibleTo('member').length).toBeGreaterThan(1000);

    const property = fc.asyncProperty(questions, async (question) => {
      const { who, zone, measure, by, splitBy, search, filters } = question;
      const rows = visibleTo(who).filter(
        (row) =>
          search
            .split(' ')
            .every((word) => row.purpose.replace('Łódź', 'lodz').toLowerCase().includes(word)) &&
          Object.entries(filters).every(([column, text]) => passes(row, column, text, zone)),
      );
      const [key, split] = [by, splitBy].map((each) => (each ? folded(rows, each, question) : () => null));
      const cells = new Map(by ? [] : [['[null,null]', []]]);
      const [column, unit] = by?.split(':') ?? [];
      if (unit) {
        const splits = splitBy ? new Set(rows.filter(key).map(split)) : [null];
        for (const period of everyPeriod(unit, filters[column], rows.map(key)))
          for (const each of splits) cells.set(JSON.stringify([period, each]), []);
      }
      for (const row of rows) {
        const name = JSON.stringify([key(row), split(row)]);
        cells.set(name, [...(cells.get(name) ?? []), row]);
      }

      const groups = await (await sendAs(who)(summaryPath(claims, question, zone))).json();
      const nameOf = (group) => JSON.stringify([group.key, group.split ?? null]);
      expect(groups.map(nameOf).sort()).toEqual([...cells.keys()].sort());
      for (const group of groups) {
        const expected = valueOf(cells.get(nameOf(group)), measure);
        const isRounded = measure.startsWith('avg') && expected !== null;
        expect(group.value, nameOf(group)).toEqual(isRounded ? expect.closeTo(expected, 6) : expected);
      }

      // The list takes its days from the browser's zone.
      vi.stubEnv('TZ', zone);
      const filled = groups.filter((group) => cells.get(nameOf(group)).length);
      for (const group of new Set([filled[0], filled.at(-2), filled.at(-1)].filter(Boolean))) {
        let narrowed = filters;
        for (const [side, text] of [
          ['key', by],
          ['split', splitBy],
        ].filter(([, text]) => text))
          narrowed &&= filtersOfGroup(
            narrowed,
            readDimension(claims, 'by', text),
            group[side],
            groups.map((each) => each[side]),
          );
        if (!narrowed) {
          expect([
            [by, group.key],
            [splitBy, group.split],
          ]).toContainEqual(['site_id', OTHER]);
          continue;
        }
        const address = writeListState(
          claims,
          { ...WHOLE_LIST, search, filters: narrowed },
          new URLSearchParams(),
        );
        const { total } = await countRows({ send: sendAs(who) }, claims, readListState(claims, address));
        expect(total, `${address}`).toBe(cells.get(nameOf(group)).length);
      }
    });
    await fc.assert(property, { seed, numRuns: 30, endOnFailure: true });
  },
);

test('groups come largest first, then Other, then the empty values; periods in their order', async () => {
  const sites = await ask('by=site_id&max-groups=3');
  expect(sites.map(({ key }) => key).slice(3)).toEqual([OTHER, null]);
  expect(sites.slice(0, 3)).toEqual(sites.slice(0, 3).toSorted((one, other) => other.value - one.value));
  expect(await ask('measure=max:nights&by=spent_on:year&spent_on=2023-06-01..2025-01-31')).toEqual([
    { key: '2023-01-01', value: null },
    { key: '2024-01-01', value: 9 },
    { key: '2025-01-01', value: 9 },
  ]);
});

test('a sum with more digits than a number holds comes as a text too', async () => {
  await backend.sql.exec(
    `insert into mymodule_sites (organization_id, budget) select '${ALPHA.id}', 9999999999999.99 from generate_series(1, 94)`,
  );
  expect(await ask('measure=sum:budget', 'sites')).toEqual([
    { key: null, value: expect.any(Number), exact: '1009999999999998.99' },
  ]);
});

test('the latest of a column of days is a day', async () => {
  const days = ROWS.filter((row) => row.organization_id === ALPHA.id).map((row) => row.spent_on);
  expect(await ask('measure=max:spent_on')).toEqual([
    { key: null, value: days.filter(Boolean).sort().at(-1) },
  ]);
});

test('a column may be called as a parameter is', async () => {
  expect(await ask('by=by&_by=yes', 'sites')).toEqual([]);
  expect(await ask('by=by&_by=no', 'sites')).toMatchObject([{ key: false }]);
});

describe('a request is refused with the reason', () => {
  test.each([
    ['measure=sum:purpose', /measure cannot be “sum:purpose”. It may be: count, sum:cost/],
    ['measure=median:cost', /measure cannot be/],
    ['by=purpose', /by cannot be “purpose”. It may be: state, site_id/],
    ['by=spent_on', /spent_on:day/],
    ['by=state&split-by=spent_on:day', /split-by cannot be/],
    ['split-by=state', /needs a by/],
    ['by=state&max-groups=51', /from 1 to 50/],
    ['state=lost', /filter on state/],
    ['purpose=Hotel', /no filter on purpose/],
    ['zone=Mars/Base', /zone must be/],
    ['by=spent_on:day&spent_on=2020-01-01..2026-01-01', /more than 1000 periods/],
    ['by=spent_on:day&spent_on=2020-01-01..', /more than 1000 periods/],
  ])('%s', async (query, reason) => expect((await ask(query)).message).toMatch(reason));

  test.each([`date '2020-01-01' + generate_series(1, 1200)`, `date 'infinity'`, `date '0026-01-01'`])(
    'for rows with the days %s',
    async (days) => {
      await backend.sql.exec(`
      delete from mymodule_sites where opened_on is not null;
      insert into mymodule_sites (organization_id, opened_on) select '${ALPHA.id}', ${days}`);
      expect(await ask('by=opened_on:day', 'sites')).toMatchObject({ code: 'too_many_periods' });
    },
  );
});

test('straight at Supabase, names are only names, and only this module’s tables are read', async () => {
  async function call(parameters) {
    const response = await fetch(`${backend.url}/rest/v1/rpc/mymodule_summary`, {
      method: 'POST',
      headers: {
        apikey: ANON_KEY,
        Authorization: `Bearer ${sessions.admin.access_token}`,
        'Content-Type': 'application/json',
      },
      body: JSON.stringify({ org: ALPHA.id, table_name: claims.name, ...parameters }),
    });
    return response.json();
  }
  expect(await call({ table_name: 'organization_members', measured: 'user_id' })).toMatchObject({
    code: '22023',
  });
  expect(await call({ aggregate: 'array_agg' })).toMatchObject({ code: '22023' });
  expect(await call({ group_by: { column: 'spent_on', period: 'century' } })).toMatchObject({
    code: '22023',
  });
  expect(await call({ measured: 'id) from x --' })).toMatchObject({ code: '42703' });
  expect(await call({ group_by: { column: 'id, 1' } })).toMatchObject({ code: '42703' });
  expect(await call({ group_by: { column: 'id' }, max_groups: 100_000 })).toHaveLength(51);
});
