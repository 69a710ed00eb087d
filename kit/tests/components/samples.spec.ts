import { componentTest as test, expect, formIn } from '../modules/generated';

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
