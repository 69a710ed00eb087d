import type { OrgContext } from '../../server/with-org';
import { findTable } from '../../tables/registry';
import type { Field, Table } from '../../tables/table';
import { countOf, findRows, type Match } from '../find-rows';
import { isPlaceholder } from '../read/column';
import { namingColumn, readReference } from '../reference-text';
import { accepted, reject, type Entry } from './entries';

const withPlainSpaces = (text: string) => text.replace(/\s+/g, ' ');

async function resolveField(context: OrgContext, table: Table, field: Field, entries: Entry[]) {
  const target = findTable(field.refersTo!.table);
  const column = namingColumn(target);
  const referenceIn = ({ values }: Entry) => {
    const text = values[field.name] ?? null;
    return text === null ? undefined : readReference(String(text));
  };
  const references = entries.flatMap((entry) => referenceIn(entry) ?? []);
  const [byId, byName] = await Promise.all([
    findRows(
      context,
      target.name,
      'id',
      references.flatMap(({ id }) => id ?? []),
      { anyCase: false },
    ),
    findRows(
      context,
      target.name,
      column ?? 'id',
      references.flatMap(({ name }) => [name, withPlainSpaces(name)]),
    ),
  ]);

  // In a table that refers to itself, a row may name one further up the file, which is not stored yet.
  const above = new Map<string, Match>();
  function remember({ values, id }: Entry) {
    const value = String(values[column ?? 'id']).toLowerCase();
    above.set(value, { value, id, count: (above.get(value)?.count ?? 0) + 1 });
  }

  function matchesOf({ name, id }: { name: string; id?: string }) {
    const earlier = above.get(name.toLowerCase());
    const tries = [id ? byId(id) : [], byName(name), byName(withPlainSpaces(name)), earlier ? [earlier] : []];
    return tries.find((matches) => matches.length > 0) ?? [];
  }

  for (const entry of entries) {
    const reference = referenceIn(entry);
    if (reference) {
      const matches = matchesOf(reference);
      const meansNothing =
        !matches.length && !field.isRequired && isPlaceholder(reference.name) && !reference.id;
      entry.names[field.name] = meansNothing ? null : entry.values[field.name];
      if (meansNothing) entry.values[field.name] = null;
      else if (countOf(matches) === 1) entry.values[field.name] = matches[0]!.id;
      else reject(entry, field.name, matches.length ? 'ambiguous_name' : 'unknown_name');
    }
    if (target.name === table.name && !entry.rejection) remember(entry);
  }
}

/** Turns each reference's text into an id. A name that no row has, or that several have, rejects its row. */
export async function resolveReferences(context: OrgContext, table: Table, entries: Entry[]) {
  for (const field of table.fields.filter(({ refersTo }) => refersTo)) {
    await resolveField(context, table, field, accepted(entries));
  }
}
