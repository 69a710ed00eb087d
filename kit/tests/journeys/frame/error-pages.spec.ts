import { chooseAppearance } from '@/e2e/support/appearance';
import { expect, expectAccessible, moduleWindow } from '@/e2e/support/fixtures';
import { journeyTest as test } from '../../modules/example';

const DARK_CANVAS = 'rgb(13, 16, 23)';
const LIGHT_CANVAS = 'rgb(245, 246, 249)';

test.use({ locale: 'pl-PL' });

for (const address of ['/no/such/page', '/own/gone']) {
  test(`${address} gets the module’s own page, with a way back`, async ({
    openModule,
    allowErrors,
    page,
  }) => {
    allowErrors(/404/);
    const app = await openModule({ page: address });
    await expect(app.getByRole('heading', { name: 'Nie znaleziono strony' })).toBeVisible();
    await expect(app.locator('body')).toHaveCSS('background-color', DARK_CANVAS);
    await expectAccessible(moduleWindow(page));
    await app.getByRole('link', { name: 'Przejdź do strony głównej' }).click();
    await expect(app.getByRole('button', { name: 'Eksportuj' })).toBeVisible();
  });
}

test('a page that fails on the server keeps the tabs and the session', async ({
  openModule,
  allowErrors,
}) => {
  allowErrors(/500/, /Server Components render|React error #441/);
  const app = await openModule({ page: '/own/fails' });
  await expect(app.getByText('Coś poszło nie tak')).toBeVisible();
  await expect(app.locator('main')).not.toContainText(/React|Server Components/);
  await app.getByRole('link', { name: 'Informacje' }).click();
  await expect(app.getByText('alpha@example.test')).toBeVisible();
});

test('an error in the root layout is shown in the user’s theme and language', async ({
  openModule,
  allowErrors,
  page,
}) => {
  allowErrors(/TypeError/);
  const app = await openModule({ page: '/about' });
  async function breakLayout() {
    await expect(app.getByText('alpha@example.test')).toBeVisible();
    await moduleWindow(page).evaluate(() => shellBridge.store.set({ problem: 'one with no text' }));
    await expect(app.getByRole('heading', { name: 'Moduł przestał działać' })).toBeVisible();
  }

  await breakLayout();
  await expect(app.locator('body')).toHaveCSS('background-color', DARK_CANVAS);
  await expectAccessible(moduleWindow(page));
  await app.getByRole('button', { name: 'Spróbuj ponownie' }).click();

  await chooseAppearance(app, 'Włącz jasny motyw');
  await breakLayout();
  await expect(app.locator('body')).toHaveCSS('background-color', LIGHT_CANVAS);
  await app.getByRole('button', { name: 'Przejdź do strony głównej' }).click();
  await expect(app.getByRole('button', { name: 'Eksportuj' })).toBeVisible();
});
