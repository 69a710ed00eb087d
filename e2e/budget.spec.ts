import { buildBaseline, scriptKb } from '../bench/builds';
import { expect, test } from './support/fixtures';

test('the first row needs only the page’s own scripts, and they are at most 45 kB above an empty Next page', async ({
  openModule,
  organization,
  platform,
  page,
}) => {
  test.setTimeout(180_000);
  expect(scriptKb(platform.directory) - scriptKb(await buildBaseline('floor', {}))).toBeLessThanOrEqual(45);

  const html = await (await fetch(platform.moduleUrl)).text();
  await page.route(
    ({ pathname }) => pathname.startsWith('/_next/') && !html.includes(`src="${pathname}"`),
    () => {},
  );
  await organization.insert('mymodule_items', [{ name: 'First' }]);
  await expect((await openModule()).getByRole('cell', { name: 'First', exact: true })).toBeVisible();
});

test('React’s script is served with the hint to compile it as it arrives', async ({ platform }) => {
  const read = async (path) => (await fetch(platform.moduleUrl + path)).text();
  const paths = new Set((await read('/')).match(/(?<=src=")\/_next\/[^"]+/g));
  const scripts = await Promise.all([...paths].map(read));
  const react = scripts.filter((script) => script.includes('__reactFiber$'));
  expect(react.map((script) => script.slice(0, 29))).toEqual(['//# allFunctionsCalledOnLoad\n']);
});
