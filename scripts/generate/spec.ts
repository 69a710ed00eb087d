import type { TableNames } from './names';

export const renderSpec = ({ table, title, route }: TableNames) => `
import { expect, test } from '@/e2e/support/components';
import { fillForm } from '@/e2e/support/forms';

const TABLE = '${table}';

test('${title}: add a row, open its page, and delete it', async ({ openModule, organization }) => {
  const app = await openModule({ page: '/${route}' });
  const dialog = app.getByRole('dialog');
  await app.getByRole('button', { name: 'Add' }).click();
  // It makes up a value for each field. Give your own in a fourth argument, by column.
  const values = await fillForm(dialog, TABLE, organization);
  await dialog.getByRole('button', { name: 'Save' }).click();
  await expect(dialog).toHaveCount(0);
  const rows = await organization.rows(TABLE);
  expect(rows).toMatchObject([values]);

  await app.locator(\`a[href$="/\${rows[0].id}"]\`).click();
  await app.getByRole('button', { name: 'Delete', exact: true }).click();
  await dialog.getByRole('button', { name: 'Delete' }).click();
  // Back on the list: the row's page may have empty lists too.
  await expect(app.getByRole('button', { name: 'Export' })).toBeVisible();
  await expect(app.getByText('Nothing here yet')).toBeVisible();
  expect(await organization.rows(TABLE)).toEqual([]);
});`;

export const renderLinesSpec = ({ table, title }: TableNames, parent: TableNames) => `
import { expect, test } from '@/e2e/support/components';
import { fillForm } from '@/e2e/support/forms';
import { insertSample } from '@/e2e/support/sample-row';

const TABLE = '${table}';

test('${title}: add a line on its parent’s page', async ({ openModule, organization }) => {
  const parent = await insertSample('${parent.table}', organization);
  const app = await openModule({ page: \`/${parent.route}/\${parent.id}\` });
  const lines = app.locator(\`[data-lines=\${TABLE}]\`);
  await lines.getByRole('button', { name: 'Add' }).click();
  // It makes up a value for each field. Give your own in a fourth argument, by column.
  const values = await fillForm(lines, TABLE, organization);
  await lines.getByRole('button', { name: 'Save' }).click();
  await expect.poll(() => organization.rows(TABLE)).toMatchObject([values]);
  await expect(lines.locator('[aria-busy=true]')).toHaveCount(0);
});`;
