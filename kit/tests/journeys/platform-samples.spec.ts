import { expect } from '@playwright/test';
import { ALPHA } from '@/dev/backend/accounts';
import { addTestPages, copyModule } from '@/e2e/support/build';
import { withBuild } from '@/e2e/support/fixtures';
import { gatewayOf } from '@/e2e/support/gateway';
import { testsOn } from '../modules/levels';

const copyWithSamples = (name) => addTestPages(copyModule(name), 'kit/tests/modules/platform-samples');
// Without a journey's checks of the page, which the platform's samples were not written for.
const test = testsOn('platform-samples', copyWithSamples).routeTest.extend(withBuild);

// `npm run typecheck` compiles them.
test('a layout and a page in the platform’s documented shapes run as they stand', async ({
  page,
  platform,
}) => {
  const gateway = gatewayOf(platform);
  const errors = [];
  page.on('pageerror', (error) => errors.push(error));
  await page.goto(platform.shellUrl);
  const app = page.frameLocator('iframe');
  await expect(app.getByRole('heading')).toHaveText('alpha@example.test');
  await expect(app.locator('html')).toHaveAttribute('data-theme', 'dark');
  await app.getByRole('button', { name: 'Write' }).click();
  await expect(app.getByRole('status')).toHaveText('Hall A note 2');

  await expect.poll(gateway.sockets).toMatchObject([{ channels: ['alerts'] }]);
  await gateway.send({ subject: `alerts.${ALPHA.id}.created` });
  await expect(app.getByText('A new alert')).toBeVisible();
  await app.getByRole('button', { name: 'Modules' }).click();
  await expect(page).toHaveURL(/\/admin\/modules(\?|$)/);

  await page.goto(platform.moduleUrl);
  await page.getByRole('button', { name: 'Signed out' }).click();
  expect([page.url(), errors]).toEqual([`${platform.moduleUrl}/`, []]);
});
