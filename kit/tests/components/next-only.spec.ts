import { expect } from '@/e2e/support/components';
import { componentTest as test } from '../modules/example';

test('a page that only Next can render says so, and the module’s other pages still open', async ({
  openModule,
  page,
  allowErrors,
}) => {
  allowErrors(/cannot be rendered without Next/);
  for (const path of ['/own/async', '/own/on-server']) {
    const [error] = await Promise.all([page.waitForEvent('pageerror'), openModule({ page: path })]);
    expect(error.message).toContain(`${path} cannot be rendered without Next`);
  }
  await expect((await openModule()).getByText('No equipment yet')).toBeVisible();
});
