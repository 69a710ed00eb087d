import { downloaded, importFile } from '@/e2e/support/transfer';
import { button, componentTest as test, expect, TAGS, WORK } from '../modules/plant-desk';

const text = (name) => ({ name, mimeType: 'text/plain', buffer: Buffer.from(name) });

test('tags are picked, added, merged with a colleague’s, filtered and searched', async ({
  openModule,
  organization,
  colleague,
}) => {
  const [urgent, roof] = await organization.insert(TAGS, [{ name: 'Urgent' }, { name: 'Roof' }]);
  await organization.insert(WORK, [{ title: 'Paint' }]);
  const app = await openModule({ page: '/work-orders', user: 'member' });
  const dialog = app.getByRole('dialog');
  const picker = dialog.getByRole('combobox', { name: 'Tags' });
  const chips = app.locator('tbody [data-part=chip]');

  await button(app, 'Add work order').click();
  await dialog.getByLabel('Title').fill('Leak');
  await picker.fill('urg');
  await app.getByRole('option', { name: 'Urgent', exact: true }).click();
  await picker.fill('Night shift');
  await expect(app.getByRole('option')).toHaveText(['Add “Night shift”']);
  await picker.press('Enter');
  await expect(dialog.locator('[data-part=chip]')).toHaveText(['Urgent', 'Night shift']);
  await button(dialog, 'Save').click();
  await expect(chips).toHaveText(['Urgent', 'Night shift']);

  await button(app, 'Edit Leak').click();
  await button(dialog, 'Remove Urgent').click();
  const [leak] = await organization.rows(WORK, 'title');
  await colleague.change(WORK, leak, { tags: [...leak.tags, roof.id] });
  await button(dialog, 'Save').click();
  await expect(chips).toHaveText(['Night shift', 'Roof']);
  expect((await organization.rows(WORK, 'title'))[0].tags).not.toContain(urgent.id);

  const names = app.locator('tbody [data-part=name]');
  await button(app, 'Filters').click();
  await app.getByRole('combobox', { name: 'Tags' }).fill('Roof');
  await app.getByRole('option', { name: 'Roof' }).click();
  await expect(names).toHaveText(['Leak']);
  await app.getByRole('searchbox').fill('paint');
  await expect(names).toHaveCount(0);
  await app.getByRole('searchbox').fill('night leak');
  await expect(names).toHaveText(['Leak']);

  await app.getByRole('link', { name: 'Roof' }).click();
  await expect(
    app.getByRole('region', { name: 'Work orders' }).getByRole('link', { name: 'Leak' }),
  ).toBeVisible();
});

test('tags go out and come back by name', async ({ openModule, organization, page }) => {
  const tags = await organization.insert(TAGS, [{ name: 'Urgent' }, { name: 'Pipes, "old"' }]);
  await organization.insert(WORK, [{ title: 'Leak', tags: tags.map(({ id }) => id) }]);
  const app = await openModule({ page: '/work-orders' });
  await button(app, 'Export').click();
  const exported = String(await downloaded(page, button(app, 'CSV (.csv)')));
  const [header, row] = exported.trim().split('\r\n');
  await importFile(
    app,
    [header, row.replace('Leak', 'Copy').replace(/[\w-]{36}/, ''), row.replace('Urgent', 'Nothing')].join(
      '\n',
    ),
  );
  await expect(app.getByText('Nothing has this name')).toBeVisible();
  expect((await organization.rows(WORK)).map((each) => each.tags)).toEqual(
    [0, 1].map(() => tags.map(({ id }) => id)),
  );
});

test('several files are uploaded together; one that is refused or removed costs no other', async ({
  openModule,
  organization,
  page,
}) => {
  const app = await openModule({ page: '/work-orders' });
  const dialog = app.getByRole('dialog');
  const picture = {
    name: 'pump.png',
    mimeType: 'image/png',
    buffer: await page.screenshot({ clip: { x: 0, y: 0, width: 9, height: 9 } }),
  };
  await button(app, 'Add work order').click();
  await dialog.getByLabel('Title').fill('Leak');
  await dialog
    .getByLabel('Photos')
    .setInputFiles(Array.from({ length: 51 }, (_, index) => text(`${index}.txt`)));
  await expect(dialog).toContainText('at most 50 files');
  await dialog
    .getByLabel('Photos')
    .setInputFiles([
      text('a.txt'),
      { ...text('run.exe'), mimeType: 'application/x-msdownload' },
      picture,
      text('b.txt'),
    ]);
  await expect(dialog.getByRole('listitem')).toHaveCount(3);
  await expect(dialog).toContainText('“run.exe” is of a type that cannot be uploaded');
  await button(dialog, 'Remove a.txt').click();
  await button(dialog, 'Save').click();

  await app.getByRole('link', { name: 'Leak' }).click();
  await button(app, 'Show pump.png').click();
  await expect(app.getByRole('img', { name: 'pump.png' })).toBeVisible();
  expect(String(await downloaded(page, button(app, 'Download b.txt')))).toBe('b.txt');
  const [{ photos }] = await organization.rows(WORK);
  await expect.poll(organization.files).toEqual(photos.map(({ path }) => path).sort());

  await button(app, 'Edit').click();
  for (const { name } of photos) await button(dialog, `Remove ${name}`).click();
  await button(dialog, 'Save').click();
  await expect.poll(organization.files).toEqual([]);
});
