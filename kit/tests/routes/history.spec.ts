import { routeTest as test, expect, TAGS, WORK } from '../modules/plant-desk';
import { followJob } from '../support/importing';

test('an import is recorded as the work of whoever started it, and a bad request is explained', async ({
  platform: { moduleUrl },
  organization,
  sessions: { member },
  request,
}) => {
  const headers = organization.headers(member);
  const url = `${moduleUrl}/api/tables/${WORK}`;
  const job = await (await request.post(`${url}/import`, { headers, data: 'Title\nImported' })).json();
  // No colleague can take a step of a personal job.
  expect(await organization.rows('mymodule_jobs')).toMatchObject([{ is_personal: true }]);
  await followJob(`${moduleUrl}/api/jobs/${job.id}/events`, () => headers);
  const [{ id }] = await organization.rows(WORK);
  expect(await (await request.get(`${url}/history?id=${id}`, { headers })).json()).toMatchObject([
    { by: member.user.id, action: 'add', changes: { title: { from: null, to: 'Imported' } } },
  ]);

  for (const path of ['history', 'history?id=1', `history?id=${id}&before=-1`, 'deleted?before=x'])
    expect((await request.get(`${url}/${path}`, { headers })).status(), path).toBe(400);
  expect((await request.get(`${moduleUrl}/api/tables/${TAGS}/history?id=${id}`, { headers })).status()).toBe(
    404,
  );
});
