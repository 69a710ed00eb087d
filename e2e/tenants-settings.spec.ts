import { accessOf } from '../dev/backend/facts';
import { isAtLeast, roleToAdd } from '../lib/access/roles';
import { writerAt } from './support/direct';
import { expect, test } from './support/routes';
import { factsOf, holdsOneRow, insertSample, moduleTables, sampleRow } from './support/sample-row';

// The other tenant tests try these rules with several rows, which such a table cannot have.
for (const table of moduleTables().filter(holdsOneRow)) {
  test(`${table.name}: an organization has one row, which only those who may can write`, async ({
    platform,
    sessions,
    organization,
    otherOrganization,
  }) => {
    const writerOf = (who) => writerAt(platform.supabaseUrl, who, table.name);
    const admin = writerOf(sessions.alpha);
    const refused = ['viewer', 'member'].filter((role) => !isAtLeast(role, roleToAdd(accessOf(table))));
    const fresh = await sampleRow(table, organization);

    for (const role of refused) expect(await writerOf(sessions[role]).add(fresh), role).toBe('42501');
    expect(await admin.add(fresh)).toBe('ok');
    expect(await admin.add(await sampleRow(table, organization)), 'a second row').toBe('23505');

    const [row] = await organization.rows(table.name);
    const change = { created_at: '2001-01-01' };
    for (const role of refused) {
      expect(await writerOf(sessions[role]).change(row, change), role).toBe('hidden');
      expect(await writerOf(sessions[role]).remove(row), role).toBe('hidden');
    }
    expect(await admin.change(row, change)).toBe('ok');

    for (const column of table.columns) {
      const { refersTo } = factsOf(column, table);
      if (!refersTo) continue;
      const referTo = async (owner) =>
        admin.change(row, { [column.name]: (await insertSample(refersTo.table, owner)).id });
      expect(await referTo(organization)).toBe('ok');
      expect(await referTo(otherOrganization), `${column.name} in another organization`).toBe('23503');
    }
  });
}
