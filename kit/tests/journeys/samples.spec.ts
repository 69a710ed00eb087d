import { readdirSync, readFileSync } from 'node:fs';
import { journeyTest as test, expect } from '../modules/generated';
import { followJob } from '../support/importing';
import { checkBuiltTypes } from '../support/type-check';

const VEHICLES = 'mymodule_vehicles';

test('the docs’ job and route work from inside their feature, and the job never reaches the browser', async ({
  platform,
  organization,
  otherOrganization,
  sessions,
  request,
}) => {
  await otherOrganization.insert(VEHICLES, [{ plate: 'Theirs' }]);
  const headers = organization.headers(sessions.both);
  const started = await request.post(`${platform.moduleUrl}/api/jobs`, {
    headers,
    data: { kind: 'add-vehicles', items: [{ plate: 'WX 3' }] },
  });
  const events = await followJob(
    `${platform.moduleUrl}/api/jobs/${(await started.json()).id}/events`,
    () => headers,
  );
  expect(events.at(-1)).toMatchObject({ name: 'done', data: { written: 1 } });
  expect(await (await request.get(`${platform.moduleUrl}/api/unsold`, { headers })).json()).toEqual({
    plates: ['WX 3'],
  });

  const scripts = readdirSync(`${platform.directory}/.next/static`, {
    recursive: true,
    withFileTypes: true,
  }).filter((entry) => entry.isFile());
  expect(scripts.length).toBeGreaterThan(5);
  expect(
    scripts.filter(({ parentPath, name }) =>
      readFileSync(`${parentPath}/${name}`, 'utf8').includes('add-vehicles'),
    ),
  ).toEqual([]);
});

test('the generated code and the docs’ samples have no type error', async ({ platform }) => {
  expect(await checkBuiltTypes(platform.directory)).toBe('');
});
