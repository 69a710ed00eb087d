import { pickFile } from '@/e2e/support/transfer';
import { ASSETS, componentTest as test, expect } from '../modules/generated';
import { codes, csvOf, OVER_LIMIT } from '../modules/limits';
import { followJob } from '../support/importing';

test('an import that does not fit is refused whole; one that only updates, or is sent again, is not', async ({
  platform,
  openModule,
  organization,
  request,
}) => {
  await organization.setPlan('free');
  await organization.insert(ASSETS, codes(2, 'Old'));
  const app = await openModule({ page: '/assets' });
  const dialog = await pickFile(app, csvOf(codes(4)));
  await expect(dialog.getByRole('alert')).toContainText('Its limit of items is 5.');
  await expect(dialog).toContainText('Rows that still fit: 3.');

  async function send(rows, query = '', key = crypto.randomUUID()) {
    const headers = { ...organization.headers(), 'Idempotency-Key': key };
    const answer = await request.post(`${platform.moduleUrl}/api/tables/${ASSETS}/import${query}`, {
      headers,
      data: csvOf(rows),
    });
    const body = await answer.json();
    if (body.id) await followJob(`${platform.moduleUrl}/api/jobs/${body.id}/events`, organization.headers);
    return { status: answer.status(), ...body };
  }
  expect(await send(codes(4))).toMatchObject({ status: 402, ...OVER_LIMIT });
  expect(await organization.rows(ASSETS)).toHaveLength(2);
  // The repeated and the stored code are rejected, and take no room.
  expect(await send([...codes(2), ...codes(1), ...codes(1, 'Old')])).toMatchObject({ status: 202 });
  expect(await send([...codes(2), ...codes(1, 'B')], '?update=code')).toMatchObject({ status: 202 });
  expect(await organization.rows(ASSETS)).toHaveLength(5);
});

test('a job that meets the limit on its way stops, and the list says why', async ({
  platform,
  openModule,
  organization,
  request,
}) => {
  await organization.setPlan('free');
  const data = {
    kind: 'import-assets',
    items: codes(6).map(($values, index) => ({ $line: index + 2, $values })),
  };
  await request.post(`${platform.moduleUrl}/api/jobs`, { headers: organization.headers(), data });
  const app = await openModule({ page: '/assets' });
  const report = app.getByRole('region', { name: 'Import' });
  await expect(report).toContainText('Its limit of items is 5.');
  await expect(report.getByRole('button', { name: 'See plans' })).toBeVisible();
  expect(await organization.rows(ASSETS)).toEqual([]);
});
