import { expect } from '@/e2e/support/fixtures';
import { downloaded } from '@/e2e/support/transfer';
import { journeyTest as test } from '../../modules/example';

const NEEDED = ['allow-scripts', 'allow-same-origin', 'allow-forms', 'allow-downloads'];

/** Has the local Shell sandbox its frame, with every needed permission but one. */
const sandboxWithout = (page, lacking?) =>
  page.addInitScript(
    (sandbox) => {
      if (parent !== window) return;
      const { append } = Element.prototype;
      Element.prototype.append = function (...nodes) {
        if (nodes[0] instanceof HTMLIFrameElement) nodes[0].sandbox = sandbox;
        append.apply(this, nodes);
      };
    },
    NEEDED.filter((name) => name !== lacking).join(' '),
  );

const withoutNavigationApi = (page) =>
  page.addInitScript(() => Object.assign(window, { navigation: undefined }));

async function csvButton(app) {
  await app.getByRole('button', { name: 'Export' }).click();
  return app.getByRole('button', { name: 'CSV' });
}

test('without allow-forms, Save and Enter save, once each', async ({
  openModule,
  organization,
  page,
  allowErrors,
}) => {
  allowErrors(/allow-forms/);
  await sandboxWithout(page, 'allow-forms');
  const app = await openModule();
  const name = app.getByLabel('Name', { exact: true });
  for (const text of ['Clicked', 'Entered']) {
    await app.getByRole('button', { name: 'Add equipment' }).click();
    await name.fill(text);
    if (text === 'Entered') await name.press('Enter');
    else await app.getByRole('button', { name: 'Save' }).click();
    await expect(app.getByRole('dialog')).toHaveCount(0);
  }
  expect(await organization.rows('mymodule_items', 'name')).toMatchObject([
    { name: 'Clicked' },
    { name: 'Entered' },
  ]);
});

test('without allow-forms, an author’s form is checked and handled, and one that posts is explained', async ({
  openModule,
  page,
  allowErrors,
}) => {
  allowErrors(/allow-forms/);
  await sandboxWithout(page, 'allow-forms');
  const app = await openModule({ page: '/own' });
  await expect
    .poll(() =>
      app
        .locator('form')
        .first()
        .evaluate((form) => String(form.requestSubmit)),
    )
    .not.toContain('native');
  for (const word of ['', 'one', 'two']) {
    await app.getByLabel('Word').fill(word);
    await app.getByLabel('Word').press('Enter');
  }
  await expect(app.getByTestId('sent')).toHaveText('one,two');
  await app.getByRole('button', { name: 'Post' }).click();
  await expect(app.getByRole('alertdialog')).toContainText('allow-forms');
});

test('without allow-downloads, Export names it', async ({ openModule, page, allowErrors }) => {
  allowErrors(/allow-downloads/);
  await sandboxWithout(page, 'allow-downloads');
  const app = await openModule();
  await (await csvButton(app)).click();
  await expect(app.getByRole('alertdialog')).toContainText(/^This site does not let.*allow-downloads/);
  await app.getByRole('button', { name: 'Close' }).click();
  await expect(app.getByRole('alertdialog')).toHaveCount(0);
});

test('a browser that does not tell gets the hint once, and only in a sandbox', async ({
  openModule,
  page,
}) => {
  await withoutNavigationApi(page);
  let app = await openModule();
  await downloaded(page, await csvButton(app));
  await downloaded(page, await csvButton(app));

  await sandboxWithout(page);
  app = await openModule();
  await downloaded(page, await csvButton(app));
  await expect(app.getByRole('alertdialog')).toContainText('If no file was saved');
  await app.getByRole('button', { name: 'Close' }).click();
  await downloaded(page, await csvButton(app));
  await downloaded(page, await csvButton(app));
});

test('with all that the docs list, nothing is in the way', async ({ openModule, page }) => {
  await sandboxWithout(page);
  const app = await openModule();
  await downloaded(page, await csvButton(app));
  await app.getByRole('button', { name: 'Add equipment' }).click();
  await app.getByLabel('Name', { exact: true }).fill('Pump');
  await app.getByRole('button', { name: 'Save' }).click();
  await expect(app.getByRole('link', { name: 'Pump' })).toBeVisible();
  await expect(app.getByRole('alertdialog')).toHaveCount(0);
});

test('without allow-same-origin, the page names it', async ({ openModule, page, allowErrors }) => {
  // Next's prefetches, which now come from no origin.
  allowErrors(/CORS policy/, /ERR_FAILED/);
  await sandboxWithout(page, 'allow-same-origin');
  const app = await openModule();
  await expect(app.locator('main').getByRole('alert')).toContainText('allow-same-origin');
});

test('without allow-scripts, the page names it', async ({ openModule, page, allowErrors }) => {
  allowErrors(/allow-scripts/);
  await sandboxWithout(page, 'allow-scripts');
  const app = await openModule();
  await expect(app.locator('noscript [lang=en]')).toBeVisible();
  expect(await app.locator('noscript [lang=en]').innerHTML()).toContain('allow-scripts');
  // The accessibility check is a script.
  await page.goto('about:blank');
});
