import { routeTest as test, expect, LEAVE } from '../modules/plant-desk';
import { followJob } from '../support/importing';

test('a file names people by email, and its rows can be imported again after one has left', async ({
  platform,
  organization,
  sessions: { alpha, beta, member },
  request,
}) => {
  const url = `${platform.moduleUrl}/api/tables/${LEAVE}`;
  const headers = organization.headers();
  const exported = async (query = '') => (await request.get(`${url}/export${query}`, { headers })).text();
  async function send(data, query = '') {
    const { id } = await (await request.post(`${url}/import${query}`, { headers, data })).json();
    return (await followJob(`${platform.moduleUrl}/api/jobs/${id}/events`, organization.headers)).at(-1).data;
  }
  const employees = async () =>
    (await organization.rows(LEAVE, 'reason')).map((row) => [row.reason, row.employee_id]);

  const lines = ['A,MEMBER@example.test', 'B,', `C,${beta.user.email}`, 'D,Alpha Member'];
  expect(await send(['Reason,Employee', ...lines].join('\n'))).toMatchObject({ written: 2 });
  expect(await employees()).toEqual([
    ['A', member.user.id],
    ['B', alpha.user.id],
  ]);
  expect(await exported('?employee_id=me')).not.toContain(member.user.email);

  await organization.removeMember(member.user);
  const file = await exported();
  expect(file).toContain(`"A","${member.user.email}"`);
  expect(await send(file.replace('"A"', '"A2"'), '?update=id')).toMatchObject({ written: 2 });
  expect(await send(`Reason,Employee\nE,${member.user.email}\nF,`)).toMatchObject({ written: 1 });
  expect(await employees()).toEqual([
    ['A2', member.user.id],
    ['B', alpha.user.id],
    ['F', alpha.user.id],
  ]);
});
