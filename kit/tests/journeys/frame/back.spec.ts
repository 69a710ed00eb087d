import { expect, moduleWindow } from '@/e2e/support/fixtures';
import { journeyTest as base } from '../../modules/example';

const test = base.extend({
  /** The module, reached from the Shell's dashboard. */
  async app({ openModule, organization, page }, use) {
    await organization.insert('mymodule_items', [{ name: 'Pump' }]);
    const app = await openModule();
    await page.getByRole('link', { name: 'Dashboard' }).click();
    await page.locator('a[href^="/admin/modules/"]').first().click();
    await expect(app.getByRole('link', { name: 'Pump' })).toBeVisible();
    await use(app);
  },
});

const back = (page) => page.evaluate(() => history.back());

async function follow(app, ...names) {
  for (const name of names) {
    await app.getByRole('link', { name, exact: true }).last().click();
    await expect(app.getByRole('heading', { name, level: 1 })).toBeVisible();
  }
}

async function expectEachPressToShow(page, app) {
  await expect(page.locator('iframe')).toHaveCount(0);
  await back(page);
  await expect(app.getByRole('link', { name: 'Pump' })).toBeVisible();
  await back(page);
  await expect(page.locator('iframe')).toHaveCount(0);
}

test('after tabs and records, and the Shell’s own menu, each press of Back shows another page', async ({
  app,
  page,
}) => {
  await follow(app, 'Service visits', 'Equipment', 'Pump', 'Equipment', 'Pump', 'About');
  await page.getByRole('link', { name: 'Dashboard' }).click();
  await expectEachPressToShow(page, app);
});

test('so it does after navigateShell, from however deep', async ({ app, page }) => {
  await follow(app, 'Pump');
  await moduleWindow(page).evaluate(() => next.router.push('/own'));
  await app.getByRole('link', { name: 'Read more' }).click();
  await app.getByRole('button', { name: 'Open the marketplace' }).click();
  await expectEachPressToShow(page, app);
});

test('Back from a record is its list as it was left, and Forward the record again', async ({ app, page }) => {
  await app.getByRole('searchbox').fill('pu');
  await expect.poll(() => moduleWindow(page).url()).toContain('q=pu');
  await follow(app, 'Pump');
  await back(page);
  await expect(app.getByRole('searchbox')).toHaveValue('pu');
  await page.evaluate(() => history.forward());
  await expect(app.getByRole('heading', { name: 'Pump' })).toBeVisible();
});

test('Back asks before it takes away unsaved text, and a saved form leaves no step', async ({
  app,
  page,
}) => {
  const name = app.getByLabel('Name', { exact: true });
  await app.getByRole('button', { name: 'Add equipment' }).click();
  await name.fill('Fan');
  for (let press = 0; press < 2; press++) {
    await back(page);
    await app.getByRole('button', { name: 'Keep editing' }).click();
    await expect(name).toHaveValue('Fan');
  }
  await app.getByRole('button', { name: 'Save' }).click();
  await expect(app.getByRole('link', { name: 'Fan' })).toBeVisible();
  await expect.poll(() => moduleWindow(page).evaluate(() => navigation.canGoBack)).toBe(false);
  await page.getByRole('link', { name: 'Dashboard' }).click();
  await expectEachPressToShow(page, app);
});
