import { createHash } from 'node:crypto';
import { faker } from '@faker-js/faker/locale/en';
import { readFacts } from '../../dev/backend/facts';
import { TABLE_PREFIX, type Relation } from '../../dev/backend/schema';
import type { ColumnFacts, Values, Workflow } from '../../lib/columns/field';
import { sqlTypeOf } from '../../lib/columns/sql';
import { holdsFiles } from '../../lib/columns/values';
import type { Store } from './store';

const MOST_REFUSALS = 60;
const REFERRED_ROWS = 10;
const MOST_LINES = 4;
// Enough to fill the twelve months that a dashboard starts with.
const DAYS_OF_ROWS = 330;
const UNIQUE_VIOLATION = '23505';

/** A constraint, or a trigger's own `raise`. Other values may get past it. */
const isAboutValues = (code: string) => /^(22|23|P0001)/.test(code);

/** The states that a row passes through after its first. It never comes back to one. */
function pickMoves({ first, moves }: Workflow) {
  const states = [first];
  while (faker.datatype.boolean(0.75)) {
    const onward = moves.filter(({ from, to }) => from === states.at(-1) && !states.includes(to));
    if (!onward.length) break;
    states.push(faker.helpers.arrayElement(onward).to);
  }
  return states.slice(1);
}

/**
 * Adds made-up rows to a table, and first to each empty one that it refers to. Returns how many each table got.
 * The same database gives the same rows on the same day.
 */
export async function seedTable(store: Store, relations: Relation[], wanted: string, count: number) {
  const facts = readFacts(relations);
  const added = new Map<string, number>();
  const begun = new Set<string>();

  /** The rows that a reference can take. Those of a unique one can be taken once. */
  async function findTargets(table: string, name: string, column: ColumnFacts, rows: number) {
    const { refersTo, linksTo, isUnique } = column;
    const target = refersTo?.table ?? linksTo!;
    const taken = new Set(isUnique ? await store.valuesOf(table, name) : []);
    const free = async () => (await store.valuesOf(target, 'id')).filter((id) => !taken.has(id));
    const { length } = await free();
    const lacking = isUnique ? rows - length : length ? 0 : Math.min(REFERRED_ROWS, rows);
    if (lacking > 0 && !begun.has(target)) await fill(target, lacking);
    return free();
  }

  /** Gives new rows a few lines each, and then takes each some way through its workflow. */
  async function complete(table: string, ids: string[]) {
    for (const lines of Object.keys(facts).filter((name) => facts[name]?.parent?.table === table)) {
      const parents = ids.flatMap((id) =>
        faker.helpers.multiple(() => id, { count: { min: 1, max: MOST_LINES } }),
      );
      if (!begun.has(lines)) await fill(lines, parents.length, parents);
    }
    // Lines that are still to come would find their parents locked.
    if ([...begun].some((name) => facts[name]?.parent?.table === table)) return;
    for (const [name, { workflow }] of Object.entries(facts[table]!.columns)) {
      if (!workflow) continue;
      for (const id of ids)
        for (const state of pickMoves(workflow)) await store.update(table, id, { [name]: state });
    }
  }

  /** For lines, `parents` can say whose each row is. */
  async function fill(table: string, rows: number, parents?: string[]) {
    begun.add(table);
    const columns = Object.entries(facts[table]!.columns).filter(([, column]) => !column.isReadOnly);
    const stored = relations.find(({ name }) => name === table)!.columns;
    const targets = new Map<string, string[]>();
    for (const [name, column] of columns)
      if (column.refersTo || column.linksTo) targets.set(name, await findTargets(table, name, column, rows));

    const present = (await store.valuesOf(table, 'id')).length;
    faker.seed(createHash('sha256').update(`${table} ${present}`).digest().readUInt32BE());
    faker.setDefaultRefDate(new Date().toISOString().slice(0, 10));

    async function makeValue(name: string, column: ColumnFacts, refusals: number, duplicates: number) {
      // A number that the database gives out is left to it.
      if (column.hasDefault && column.isUnique && !column.startsToday) return undefined;
      // Each refusal leaves out more, to get past a rule that the values know nothing of.
      const isNeeded = column.isRequired && !column.hasDefault;
      const chanceOfNone = (column.isRequired ? 0 : 0.1) + refusals / MOST_REFUSALS;
      if (!isNeeded && faker.datatype.boolean(Math.min(chanceOfNone, 1))) return undefined;

      const type = sqlTypeOf(column);
      const ids = targets.get(name) ?? [];
      const value = await type.seed({
        faker,
        name,
        table: table.slice(TABLE_PREFIX.length),
        facts: column,
        refusals,
        duplicates,
        pickRow: () => (ids.length ? faker.helpers.arrayElement(ids) : undefined),
        pickPerson: async () => faker.helpers.arrayElement(await store.memberIds()),
        upload: store.upload,
        uploadPicture: store.uploadPicture,
      });
      const sqlType = stored.find((other) => other.name === name)!.type;
      return (
        value ??
        (isNeeded ? type.sample(column, faker.number.int({ min: 1, max: 1000 }), sqlType) : undefined)
      );
    }

    async function addRow(createdAt: string, given: Values) {
      const row: Values = { created_at: createdAt };
      let duplicates = 0;
      for (let refusals = 0; ; refusals++) {
        for (const [name, column] of columns) {
          // An upload is kept for the next try.
          if (!holdsFiles(column) || !row[name])
            row[name] = await makeValue(name, column, refusals, duplicates);
          // A date that a form starts with today is the day on which the row was added, unless a rule refuses that.
          if (column.startsToday && !refusals) row[name] = createdAt.slice(0, 10);
        }
        const { id, error } = await store.insert(table, Object.assign(row, given));
        if (!error) return { ...row, id } as Values;
        if (error.code === UNIQUE_VIOLATION) duplicates++;
        if (isAboutValues(error.code) && refusals < MOST_REFUSALS) continue;
        throw new Error(
          `${table} took ${added.get(table) ?? 0} of ${rows} rows, and then refused: ${error.message}`,
        );
      }
    }

    const addedIds: string[] = [];
    // Oldest first, so that a newer row has a higher number.
    const times = faker.helpers.multiple(() => faker.date.recent({ days: DAYS_OF_ROWS }).toISOString(), {
      count: rows,
    });
    for (const [index, createdAt] of times.sort().entries()) {
      const row = await addRow(createdAt, parents ? { [facts[table]!.parent!.column]: parents[index] } : {});
      addedIds.push(String(row.id));
      added.set(table, (added.get(table) ?? 0) + 1);
      for (const [name, { isUnique, refersTo }] of columns) {
        if (refersTo && isUnique)
          targets.set(
            name,
            targets.get(name)!.filter((id) => id !== row[name]),
          );
        if (refersTo?.table === table) targets.get(name)!.push(String(row.id));
      }
    }
    await complete(table, addedIds);
    begun.delete(table);
  }

  await fill(wanted, count);
  return added;
}
