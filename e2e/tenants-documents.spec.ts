import { isRecordTable } from '../dev/backend/facts';
import { hasCreators, isAtLeast, roleToAdd } from '../lib/access/roles';
import { writerAt } from './support/direct';
import { expect, test as base } from './support/routes';
import { insertSample, madeUp, moduleTables, sampleRow, tableFacts } from './support/sample-row';

const [GIVEN, LOCKED, NO_SUCH_MOVE, FORBIDDEN] = ['428C9', '23L01', 'PT409', '42501'];

const test = base.extend({
  /** Writers of a table, straight at Supabase. The last two pass every policy, so only a rule can stop them. */
  async writersOf({ platform, sessions }, use) {
    const users = {
      viewer: sessions.viewer,
      member: sessions.member,
      admin: sessions.alpha,
      service: 'service',
    };
    await use(({ name }) =>
      Object.fromEntries(
        Object.entries(users).map(([role, who]) => [role, writerAt(platform.supabaseUrl, who, name)]),
      ),
    );
  },
  /** Adds a row that is the member's own, where rows have a creator. */
  async addRow({ organization, sessions }, use) {
    await use((table, given) => {
      const { access, parent } = tableFacts(table);
      const creator = hasCreators(access) && !parent && { created_by: sessions.member.user.id };
      return insertSample(table.name, organization, { ...creator, ...given });
    });
  },
  async reread({ organization }, use) {
    await use(async ({ name }, { id }) => (await organization.rows(name)).find((row) => row.id === id));
  },
});

/** For each state that can be reached, the states on the way to it from the first. */
function pathsOf({ first, moves }) {
  const paths = new Map([[first, []]]);
  for (const [state, path] of paths)
    for (const { from, to } of moves) if (from === state && !paths.has(to)) paths.set(to, [...path, to]);
  return paths;
}

const tables = moduleTables().filter(isRecordTable);
const linesOf = ({ name }) => tables.filter((table) => tableFacts(table).parent?.table === name);

// These run for every rule that the migrations make. A new one needs no edit here.
for (const table of tables) {
  const { access, parent, columns } = tableFacts(table);

  if (parent) {
    test(`${table.name}: a line stays with its parent, and goes with it`, async ({
      organization,
      writersOf,
      addRow,
      reread,
    }) => {
      const [line, other] = [await addRow(table), await addRow(table)];
      for (const writer of Object.values(writersOf(table)))
        expect(await writer.change(line, { [parent.column]: other[parent.column] })).not.toBe('ok');
      expect(await reread(table, line)).toEqual(line);

      expect(await writersOf({ name: parent.table }).admin.remove({ id: line[parent.column] })).toBe('ok');
      expect(await organization.rows(table.name)).toEqual([other]);
    });
  }

  for (const [name, { counter, sum, workflow, linksTo, choices }] of Object.entries(columns)) {
    if (counter) {
      test(`${table.name}.${name}: each organization has its own numbers, and nobody sets one`, async ({
        organization,
        otherOrganization,
        writersOf,
        addRow,
        reread,
      }) => {
        const first = await addRow(table);
        expect((await insertSample(table.name, otherOrganization))[name]).toBe(first[name]);
        const { viewer, member, admin, service } = writersOf(table);
        for (const writer of [viewer, member, admin, service]) {
          expect(await writer.add({ ...(await sampleRow(table, organization)), [name]: 'mine' })).toBe(GIVEN);
          for (const forged of ['mine', null])
            expect(await writer.change(first, { [name]: forged })).not.toBe('ok');
        }
        expect((await reread(table, first))[name]).toBe(first[name]);

        await admin.remove(first);
        const differences = [...(await addRow(table))[name]].flatMap((digit, at) =>
          digit === first[name][at] ? [] : digit,
        );
        expect(differences, 'the next is the second').toEqual(['2']);
      });
    }

    if (sum) {
      test(`${table.name}.${name}: it equals its lines, and nobody sets it`, async ({
        organization,
        writersOf,
        addRow,
        reread,
      }) => {
        const lines = tables.find((each) => each.name === sum.table);
        const { parent: own, columns: ofLines } = tableFacts(lines);
        const numbers = lines.columns.filter(
          (each) => each.type.match(/numeric|int/) && ofLines[each.name] && !each.isGenerated,
        );
        const row = await addRow(table);
        const values = () => ({
          ...Object.fromEntries(numbers.map((each) => [each.name, madeUp(each, lines)])),
          [own.column]: row.id,
        });
        async function expectTotal() {
          const amounts = (await organization.rows(lines.name)).filter((line) => line[own.column] === row.id);
          const stored = await reread(table, row);
          expect(stored[name]).toBeCloseTo(
            amounts.reduce((total, line) => total + line[sum.column], 0),
            8,
          );
          expect(stored.updated_at, 'a line’s change is no change of the parent').toBe(row.updated_at);
          return stored[name];
        }

        const [line] = [await addRow(lines, values()), await addRow(lines, values())];
        const ofBoth = await expectTotal();
        for (const writer of Object.values(writersOf(table))) {
          expect(await writer.change(row, { [name]: ofBoth + 1 })).not.toBe('ok');
          expect(await writer.add({ ...(await sampleRow(table, organization)), [name]: 1 })).toBe(GIVEN);
        }
        expect(await writersOf(lines).admin.remove(line)).toBe('ok');
        await expectTotal();
      });
    }

    if (linksTo) {
      test(`${table.name}.${name}: it links once, within the organization, to rows that are there`, async ({
        organization,
        otherOrganization,
        writersOf,
        addRow,
        reread,
      }) => {
        const row = await addRow(table);
        const [one, other] = [
          await insertSample(linksTo, organization),
          await insertSample(linksTo, organization),
        ];
        const { admin, service } = writersOf(table);
        for (const stranger of [(await insertSample(linksTo, otherOrganization)).id, crypto.randomUUID()])
          for (const writer of [admin, service])
            expect(await writer.change(row, { [name]: [one.id, stranger] })).toBe('23503');

        expect(await admin.change(row, { [name]: [one.id, other.id, one.id] })).toBe('ok');
        expect((await reread(table, row))[name]).toEqual([one.id, other.id]);
        expect(await writersOf({ name: linksTo }).admin.remove(one)).toBe('ok');
        expect((await reread(table, row))[name]).toEqual([other.id]);
      });
    }

    if (!workflow) continue;
    async function bringTo(state, row, { service }) {
      for (const next of pathsOf(workflow).get(state))
        expect(await service.change(row, { [name]: next })).toBe('ok');
      return row;
    }

    test(`${table.name}.${name}: a row starts in the first state, and moves only as listed, by who may`, async ({
      organization,
      writersOf,
      addRow,
    }) => {
      const writers = writersOf(table);
      for (const state of choices.filter((choice) => choice !== workflow.first))
        expect(await writers.service.add({ ...(await sampleRow(table, organization)), [name]: state })).toBe(
          '23514',
        );

      for (const from of pathsOf(workflow).keys()) {
        let row;
        for (const to of choices.filter((choice) => choice !== from)) {
          const move = workflow.moves.find((each) => each.from === from && each.to === to);
          for (const role of ['viewer', 'member', 'admin']) {
            row ??= await bringTo(from, await addRow(table), writers);
            const byRule = move ? (isAtLeast(role, move.role ?? 'viewer') ? 'ok' : FORBIDDEN) : NO_SUCH_MOVE;
            const outcome = await writers[role].change(row, { [name]: to });
            expect(outcome, `${role}: ${from} to ${to}`).toBe(
              isAtLeast(role, roleToAdd(access)) ? byRule : 'hidden',
            );
            if (outcome === 'ok') row = undefined;
          }
        }
      }
    });

    for (const state of workflow.locked.filter(
      (locked) => locked !== workflow.first && pathsOf(workflow).has(locked),
    )) {
      test(`${table.name}.${name}: while it is ${state}, nobody changes the row or its lines`, async ({
        organization,
        writersOf,
        addRow,
        reread,
      }) => {
        const row = await addRow(table);
        const held = [];
        for (const lines of linesOf(table)) {
          const own = { [tableFacts(lines).parent.column]: row.id };
          held.push([lines, await addRow(lines, own), own]);
        }
        await bringTo(state, row, writersOf(table));
        const before = await reread(table, row);
        const change = { created_at: '2001-01-01' };
        const moves = workflow.moves.filter(({ from }) => from === state);

        for (const role of ['viewer', 'member', 'admin', 'service']) {
          const refusals = role === 'admin' || role === 'service' ? [LOCKED] : [LOCKED, 'hidden', FORBIDDEN];
          const writer = writersOf(table)[role];
          const outcomes = [await writer.change(row, change), await writer.remove(row)];
          for (const { to } of moves) outcomes.push(await writer.change(row, { ...change, [name]: to }));
          for (const [lines, line, own] of held) {
            const ofLines = writersOf(lines)[role];
            const fresh = { ...(await sampleRow(lines, organization)), ...own };
            outcomes.push(await ofLines.change(line, change), await ofLines.remove(line));
            // A required file is not this user's upload, and is refused sooner.
            outcomes.push((await ofLines.add(fresh)).replace('23503', LOCKED));
          }
          for (const outcome of outcomes) expect(refusals, role).toContain(outcome);
        }
        expect(await reread(table, row)).toEqual(before);
        for (const [lines, line] of held) expect(await reread(lines, line)).toEqual(line);
      });
    }
  }
}
