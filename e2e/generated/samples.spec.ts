import { readdirSync, readFileSync } from 'node:fs';
import { followJob } from '../../features/equipment/tests/importing';
import { expect, formIn, test } from './orders';

const VEHICLES = 'mymodule_vehicles';

test('the docs’ own cell, field, validation and row action', async ({ openModule, organization }) => {
  await organization.insert(VEHICLES, [{ plate: 'WX 1', bought_on: '2026-03-01' }]);
  const app = await openModule({ page: '/vehicles' });
  const { dialog, field, press } = formIn(app);
  await app.getByRole('button', { name: 'Edit WX 1' }).click();
  await expect(field('Colour')).toHaveAttribute('type', 'color');
  await field('Colour').fill('#ff0000');
  await field('Sold on').fill('2026-02-01');
  await press('Save');
  await expect(dialog.getByRole('alert')).toHaveText('That is before it was bought.');
  await field('Sold on').fill('2026-04-01');
  await press('Save');
  await expect(app.getByText('#ff0000')).toHaveCSS('border-left-color', 'rgb(255, 0, 0)');

  await expect(app.getByRole('button', { name: 'Delete WX 1' })).toHaveCount(0);
  await app.getByRole('button', { name: 'Undo the sale' }).click();
  await expect(app.locator('td[data-label="Sold on"]')).toHaveText('–');
});

test('the docs’ own screen', async ({ openModule }) => {
  const app = await openModule({ page: '/garage' });
  await app.getByRole('button', { name: 'Add' }).click();
  await formIn(app).field('Plate').fill('WX 2');
  await formIn(app).press('Save');
  await expect(app.getByRole('article')).toHaveText(['WX 2']);
});

test('the docs’ job and route work from inside their feature, and the job never reaches the browser', async ({
  platform,
  organization,
  otherOrganization,
  sessions,
  request,
}) => {
  await otherOrganization.insert(VEHICLES, [{ plate: 'Theirs' }]);
  const headers = organization.headers(sessions.both);
  const started = await request.post(`${platform.moduleUrl}/api/jobs`, {
    headers,
    data: { kind: 'add-vehicles', items: [{ plate: 'WX 3' }] },
  });
  const events = await followJob(
    `${platform.moduleUrl}/api/jobs/${(await started.json()).id}/events`,
    () => headers,
  );
  expect(events.at(-1)).toMatchObject({ name: 'done', data: { written: 1 } });
  expect(await (await request.get(`${platform.moduleUrl}/api/unsold`, { headers })).json()).toEqual({
    plates: ['WX 3'],
  });

  const scripts = readdirSync(`${platform.directory}/.next/static`, {
    recursive: true,
    withFileTypes: true,
  }).filter((entry) => entry.isFile());
  expect(scripts.length).toBeGreaterThan(5);
  expect(
    scripts.filter(({ parentPath, name }) =>
      readFileSync(`${parentPath}/${name}`, 'utf8').includes('add-vehicles'),
    ),
  ).toEqual([]);
});
