import { TYPES, type Column, type Definition } from './definition';

function fillIn({ label, type }: Column) {
  const input = `dialog.getByRole('${type === 'boolean' ? 'checkbox' : /integer|decimal/.test(type) ? 'spinbutton' : 'textbox'}', { name: '${label}', exact: true })`;
  return `await ${input}.${type === 'boolean' ? 'check()' : `fill('${TYPES[type].sample}')`};`;
}

function stored({ name, type }: Column) {
  const { read, sample } = TYPES[type];
  if (type === 'timestamp') return `${name}: expect.stringMatching(/^2026-0/)`;
  return `${name}: ${type === 'boolean' ? true : read ? sample : `'${sample}'`}`;
}

export const renderSpec = ({
  table,
  title,
  route,
  columns,
}: Definition) => `import { expect, test } from './support/fixtures';

test('${title}: add a row, and delete it', async ({ openModule, organization }) => {
  const app = await openModule({ page: '/${route}' });
  const dialog = app.getByRole('dialog');
  await app.getByRole('button', { name: 'Add' }).click();
  ${columns.map(fillIn).join('\n')}
  await dialog.getByRole('button', { name: 'Save' }).click();
  await expect(dialog).toHaveCount(0);
  expect(await organization.rows('${table}')).toMatchObject([{ ${columns.map(stored)} }]);

  await app.getByRole('button', { name: 'Delete' }).click();
  await dialog.getByRole('button', { name: 'Delete' }).click();
  await expect(app.getByText('Nothing here yet')).toBeVisible();
});
`;
