import { expect, test } from '@playwright/test';
import { ALPHA } from '../../dev/backend/accounts';
import { addTestPages, copyModule } from '../support/build';
import { startPlatform } from '../support/platform';

// `npm run typecheck` compiles them.
test('a layout and a page in the platform’s documented shapes run as they stand', async ({ page }) => {
  const directory = addTestPages(copyModule('platform-samples'), 'e2e/starter/platform-samples');
  const { platform, gateway, close } = await startPlatform(directory);
  const errors = [];
  page.on('pageerror', (error) => errors.push(error));
  try {
    await page.goto(platform.shellUrl);
    const app = page.frameLocator('iframe');
    await expect(app.getByRole('heading')).toHaveText('alpha@example.test');
    await expect(app.locator('html')).toHaveAttribute('data-theme', 'dark');
    await app.getByRole('button', { name: 'Write' }).click();
    await expect(app.getByRole('status')).toHaveText('Hall A note 2');

    await expect.poll(() => gateway.status().sockets).toMatchObject([{ channels: ['alerts'] }]);
    gateway.bus.publish(`alerts.${ALPHA.id}.created`, {});
    await expect(app.getByText('A new alert')).toBeVisible();
    await app.getByRole('button', { name: 'Modules' }).click();
    await expect(page).toHaveURL(/\/admin\/modules(\?|$)/);

    await page.goto(platform.moduleUrl);
    await page.getByRole('button', { name: 'Signed out' }).click();
    expect([page.url(), errors]).toEqual([`${platform.moduleUrl}/`, []]);
  } finally {
    await close();
  }
});
