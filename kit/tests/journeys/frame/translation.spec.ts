import { expect, moduleWindow } from '@/e2e/support/fixtures';
import { downloaded } from '@/e2e/support/transfer';
import { journeyTest as test } from '../../modules/example';

/** Does to the page what Chrome's translator does, to new text too. Its "translation" is upper case. */
function translate(way) {
  function replace(texts) {
    const [outer, inner] = [document.createElement('font'), document.createElement('font')];
    inner.textContent = texts.map(({ data }) => data.toUpperCase()).join('');
    outer.append(inner);
    if (way === 'one by one') return texts[0].replaceWith(outer);
    texts[0].before(outer);
    for (const text of texts) text.remove();
  }

  function walk() {
    for (const element of document.body.querySelectorAll(':not(font, script, style, textarea, noscript)')) {
      const runs = [];
      for (const node of element.childNodes) {
        if (node.nodeType !== Node.TEXT_NODE) continue;
        const continuesRun = way === 'in runs' && runs.at(-1)?.at(-1) === node.previousSibling;
        if (continuesRun) runs.at(-1).push(node);
        else runs.push([node]);
      }
      runs.forEach(replace);
    }
  }
  walk();
  new MutationObserver(() => setTimeout(walk)).observe(document.body, { childList: true, subtree: true });
}

for (const way of ['one by one', 'in runs']) {
  test(`an author’s text keeps up while its nodes are replaced ${way}`, async ({ openModule, page }) => {
    const app = await openModule({ page: '/own' });
    await expect(app.getByRole('button', { name: 'Count' })).toBeEnabled();
    await moduleWindow(page).evaluate(translate, way);
    await expect(app.getByTestId('count')).toHaveText('PRESSED 0 TIMES, SO FAR');
    for (const text of ['ODD: PRESSED 1 TIMES', 'PRESSED 2 TIMES', 'ODD: PRESSED 3 TIMES']) {
      await app.getByRole('button', { name: 'Count' }).click();
      await expect(app.getByTestId('count')).toHaveText(text);
    }
  });
}

test('a translated list saves, filters, imports and exports', async ({ openModule, organization, page }) => {
  const app = await openModule({ page: '/service-visits' });
  const press = (name) => app.getByRole('button', { name }).click();
  await expect(app.getByRole('button', { name: 'Export' })).toBeVisible();
  await moduleWindow(page).evaluate(translate, 'one by one');
  await expect(app.locator('[translate=no], .notranslate')).toHaveCount(0);

  await press('Filters');
  await app.getByLabel('Status').selectOption({ index: 1 });
  await expect(app.getByRole('button', { name: 'FILTERS (1)', exact: true })).toBeVisible();

  await app.getByRole('link', { name: 'EQUIPMENT', exact: true }).click();
  await press('Add equipment');
  await press('Save');
  await app.getByRole('dialog').getByRole('textbox').first().fill('Pump');
  await press('Save');
  await expect(app.getByRole('link', { name: 'PUMP', exact: true })).toBeVisible();

  await app
    .locator('input[type=file]')
    .setInputFiles({ name: 'a.csv', mimeType: '', buffer: Buffer.from('name\nFan') });
  await expect(app.getByRole('dialog').getByRole('status')).toContainText('TO ADD');
  await app.getByRole('dialog').getByRole('button', { name: 'IMPORT', exact: true }).click();
  await expect(app.getByText('IMPORT FINISHED')).toBeVisible();

  await press('Export');
  expect(String(await downloaded(page, app.getByRole('button', { name: 'CSV' })))).toContain('Pump');
  await expect(app.getByRole('button', { name: 'EXPORT', exact: true })).toBeVisible();
  expect(await organization.rows('mymodule_items')).toHaveLength(2);
});
