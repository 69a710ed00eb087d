import { holdsPeople } from '../../columns/exports';
import { splitNames } from '../../columns/references/names';
import { targetOf } from '../../columns/references/target';
import { tidyText } from '../../columns/text/tidy';
import { personFinder } from '../../people/transfer';
import type { OrgContext } from '../../server/with-org';
import { findTable } from '../../tables/registry';
import type { Field, Label, Table } from '../../tables/table';
import { lookUp, type Match } from '../look-up';
import { isPlaceholder } from '../../cells/cell';
import { namingColumn, readReference } from '../reference-text';
import { reject, textOf, type Entry } from './entries';

const loosen = (name: string) => tidyText(name).toLowerCase();

/** The row that a text means, if it means just one. */
type Target = { id?: string; isAmbiguous?: boolean; message?: Label };

/** The ids of the file's own rows, which a table that refers to itself may name. */
function indexFileRows(table: Table) {
  const column = namingColumn(table);
  const byFileId = new Map<unknown, string>();
  const byName = new Map<string, Set<string>>();
  const byLooseName = new Map<string, Set<string>>();

  function add({ values, fileTexts, id }: Entry) {
    if (fileTexts.id && !byFileId.has(fileTexts.id)) byFileId.set(fileTexts.id, id);
    const name = column && textOf(values[column]);
    if (!name) return;
    byName.set(name, (byName.get(name) ?? new Set<string>()).add(id));
    byLooseName.set(loosen(name), (byLooseName.get(loosen(name)) ?? new Set<string>()).add(id));
  }
  return { add, byFileId, byName, byLooseName };
}

/** Chooses among the stored rows and the file's rows of one name. Undefined if there are none. */
function chooseAmong(
  stored: Match | undefined,
  inFile = new Set<unknown>(),
  current: unknown,
): Target | undefined {
  if (!stored && !inFile.size) return undefined;
  // A row that is updated keeps its target, even if the file gives another row that name.
  if (current && (inFile.has(current) || stored?.id === current)) return { id: String(current) };
  const count = (stored?.count ?? 0) + inFile.size - (inFile.has(stored?.id) ? 1 : 0);
  return count > 1 ? { isAmbiguous: true } : { id: stored?.id ?? String([...inFile][0]) };
}

/** Gives a function that finds the row of `target` that one of the texts means. `current` is what an updated row has there now. */
async function finderFor(
  context: OrgContext,
  target: Table,
  allTexts: string[],
  file?: ReturnType<typeof indexFileRows>,
) {
  const column = namingColumn(target);
  const texts = [...new Set(allTexts)];
  const idIn = (text: string) => readReference(text).id;

  const byId = await lookUp(context, target.name, 'id', texts.map(idIn));
  const names = column ? texts.filter((text) => !byId.has(idIn(text))) : [];
  const byName = await lookUp(context, target.name, column ?? 'id', names);
  const otherNames = names.filter((name) => !byName.has(name));
  const byLooseName = await lookUp(context, target.name, column ?? 'id', otherNames, {
    comparison: 'any_case',
  });

  return (text: string, current: unknown): Target => {
    // `Pump [id]` means that row alone. If it has gone, another Pump does not take its place.
    const id = file?.byFileId.get(idIn(text)) ?? byId.get(idIn(text))?.id;
    if (id) return { id };
    // A stored row is known by its old name too, so renaming a parent in the file does not cut off its children.
    return (
      chooseAmong(byName.get(text), file?.byName.get(text), current) ??
      chooseAmong(byLooseName.get(text), file?.byLooseName.get(loosen(text)), current) ??
      {}
    );
  };
}

type Finder = Awaited<ReturnType<typeof finderFor>>;

/** Turns a cell's names into ids. Links that the row has are kept, even to rows that the user cannot see. */
function resolveLinks(entry: Entry, { name, isRequired }: Field, find: Finder) {
  const text = textOf(entry.values[name]);
  if (text === undefined) return;
  const current = (entry.stored?.[name] ?? []) as string[];
  const targets = splitNames(text).map((part): Target => {
    const { id } = readReference(part);
    return id && current.includes(id) ? { id } : find(part, undefined);
  });
  const ids = targets.flatMap(({ id }) => id ?? []);
  if (ids.length === targets.length) [entry.values[name], entry.fileTexts[name]] = [ids, text];
  else if (!isRequired && isPlaceholder(text)) entry.values[name] = null;
  else
    reject(entry, name, targets.some(({ isAmbiguous }) => isAmbiguous) ? 'ambiguous_name' : 'unknown_name');
}

/** Looks up every name and id in the file's references, so that each can then be resolved without a request. */
export async function readReferences(context: OrgContext, table: Table, entries: Entry[]) {
  const refersToItself = table.fields.some((field) => targetOf(field) === table.name);
  const file = refersToItself ? indexFileRows(table) : undefined;
  const finders = new Map<Field, Finder>();
  for (const field of table.fields) {
    const target = targetOf(field);
    if (!target) continue;
    const cells = entries.flatMap(({ values }) => textOf(values[field.name]) ?? []);
    const texts = field.linksTo ? cells.flatMap(splitNames) : cells;
    finders.set(
      field,
      await finderFor(context, findTable(target), texts, target === table.name ? file : undefined),
    );
  }
  for (const field of table.fields.filter(holdsPeople)) {
    const texts = entries.flatMap(({ values }) => textOf(values[field.name]) ?? []);
    finders.set(field, await personFinder(context, texts));
  }

  return {
    /** Lets the rows that are resolved from now on refer to this one. */
    addTarget: (entry: Entry) => file?.add(entry),

    /** What an entry will store in a field, as far as is known now. */
    valueOf({ values, stored }: Entry, field: Field) {
      const [find, text] = [finders.get(field), textOf(values[field.name])];
      return find && text !== undefined ? find(text, stored?.[field.name]).id : values[field.name];
    },

    /** Turns each reference's text into an id. A name that no row has, or that several have, rejects the entry. */
    resolve(entry: Entry) {
      for (const [field, find] of finders) {
        const { name, isRequired, linksTo } = field;
        if (linksTo) {
          resolveLinks(entry, field, find);
          continue;
        }
        const text = textOf(entry.values[name]);
        if (text === undefined) continue;
        const { id, isAmbiguous, message } = find(text, entry.stored?.[name]);
        if (id) [entry.values[name], entry.fileTexts[name]] = [id, text];
        else if (!isAmbiguous && !isRequired && isPlaceholder(text)) entry.values[name] = null;
        else reject(entry, name, isAmbiguous ? 'ambiguous_name' : 'unknown_name', message);
      }
    },
  };
}

export type References = Awaited<ReturnType<typeof readReferences>>;
