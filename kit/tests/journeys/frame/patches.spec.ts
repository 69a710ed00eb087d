import { chooseAppearance } from '@/e2e/support/appearance';
import { expect, moduleWindow } from '@/e2e/support/fixtures';
import { journeyTest as test } from '../../modules/example';

/** Opens a page and uses it, so that React has run every effect and has added and removed nodes. */
async function openOwnPage(openModule) {
  const app = await openModule({ page: '/own' });
  for (const text of ['Odd: Pressed 1 times', 'Pressed 2 times']) {
    await app.getByRole('button', { name: 'Count' }).click();
    await expect(app.getByTestId('count')).toHaveText(text);
  }
  return app;
}

/** The methods of the browser that a script has replaced. */
const patchedMethods = (page) =>
  moduleWindow(page).evaluate(() =>
    [Node, HTMLFormElement, History].flatMap(({ name, prototype }) =>
      Object.entries(Object.getOwnPropertyDescriptors(prototype))
        .filter(([, { value }]) => typeof value === 'function' && !String(value).includes('[native code]'))
        .map(([method]) => `${name}.${method}`)
        .sort(),
    ),
  );

test('an ordinary page has the browser’s own methods, in either language', async ({ openModule, page }) => {
  const app = await openOwnPage(openModule);
  await chooseAppearance(app, 'Polski');
  await expect(app.locator('html')).toHaveAttribute('lang', 'pl');
  expect(await patchedMethods(page)).toEqual([]);

  // Next wraps `history.pushState` itself. The module's replacement would add no entry.
  const addedEntries = await moduleWindow(page).evaluate(() => {
    const { length } = history;
    history.pushState(null, '', '?step=2');
    return history.length - length;
  });
  expect(addedEntries).toBe(1);
});

const SIGNS_OF_TRANSLATION = {
  'a font element': () => document.querySelector('h1').append(document.createElement('font')),
  'a foreign language': () => document.documentElement.setAttribute('lang', 'de'),
};

for (const [sign, leaveSign] of Object.entries(SIGNS_OF_TRANSLATION)) {
  test(`${sign} gets the two patches for translation, and no other`, async ({ openModule, page }) => {
    await openOwnPage(openModule);
    await moduleWindow(page).evaluate(leaveSign);
    expect(await patchedMethods(page)).toEqual(['Node.insertBefore', 'Node.removeChild']);
  });
}

test('so does a page that was translated before React started', async ({ openModule, page }) => {
  await page.addInitScript(() => {
    if (parent === window) return;
    addEventListener('DOMContentLoaded', () => document.head.append(document.createElement('font')));
  });
  await openOwnPage(openModule);
  expect(await patchedMethods(page)).toEqual(['Node.insertBefore', 'Node.removeChild']);
});
