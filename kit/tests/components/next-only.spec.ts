import { expect } from '@/e2e/support/components';
import { componentTest as test } from '../modules/example';

test('a page that only Next can render says so, and the module’s other pages still open', async ({
  openModule,
  page,
  allowErrors,
}) => {
  allowErrors(/async server component/);
  const [error] = await Promise.all([page.waitForEvent('pageerror'), openModule({ page: '/own/on-server' })]);
  expect(error.message).toContain('/own/on-server is an async server component');
  await expect((await openModule()).getByText('No equipment yet')).toBeVisible();
});
