import { moduleWindow } from '@/e2e/support/components';
import { gatewayOf } from '@/e2e/support/gateway';
import { button, componentTest as test, expect, figure, tile } from '../modules/plant-desk';

test('a tile that fails leaves the others, which follow a colleague’s change and a device', async ({
  openModule,
  organization,
  platform,
  context,
  desk,
  page,
  allowErrors,
}) => {
  allowErrors(/504/);
  await desk.addLines(10);
  await page.route(/measure=avg/, (route) =>
    route.fulfill({ status: 504, json: { code: 'backend_timeout' } }),
  );
  const app = await openModule({ page: '/spending?period=all' });
  const average = tile(app, 'Average total by month');
  await expect(average.getByRole('alert')).toContainText('did not answer in time');
  await expect(figure(app, 'Total')).toHaveText('€3.50');
  await page.unroute(/measure=avg/);
  await button(average, 'Try again').click();
  await expect(average.locator('.recharts-line-dot')).toBeVisible();

  await expect(figure(app, 'Purchase orders: submitted')).toHaveText('0');
  const colleague = await openModule({ page: desk.page, tab: await context.newPage() });
  await button(colleague, 'Submit').click();
  await expect(figure(app, 'Purchase orders: submitted')).toHaveText('1');
  await expect(tile(app, 'Total by month').getByRole('columnheader')).toHaveText(['Month', 'Submitted']);

  const reading = (device, temperature) => ({
    subject: `telemetry.${organization.id}.${device}`,
    data: { temperature },
  });
  await gatewayOf(platform).send(reading('cold-store', 3.96), reading('oven', 200));
  await expect(figure(app, 'cold-store')).toHaveText('4.0 °C');
});

test('an author’s tile that throws leaves the others, and can be tried again', async ({
  openModule,
  page,
  allowErrors,
}) => {
  allowErrors(/The tile is broken/);
  const app = await openModule({ page: '/throwing-tile' });
  await expect(button(app, 'Try again')).toBeVisible();
  await expect(figure(app, 'Items')).toHaveText('0');
  await moduleWindow(page).evaluate(() => (window.isMended = true));
  await button(app, 'Try again').click();
  await expect(app.getByText('The tile works.')).toBeVisible();
});
