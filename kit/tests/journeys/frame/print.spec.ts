import { expect, moduleWindow } from '@/e2e/support/fixtures';
import { journeyTest as test } from '../../modules/example';

// An A4 page between its margins.
const PAPER_WIDTH = 700;

const boxesThatClip = () =>
  [...document.querySelectorAll('html, main *')]
    .filter((element) => element.checkVisibility())
    .filter(({ scrollWidth, clientWidth, scrollHeight, clientHeight, tagName }) => {
      const isTooTall = tagName === 'DIV' && scrollHeight > clientHeight + 1;
      return clientWidth > 0 && (scrollWidth > clientWidth + 1 || isTooTall);
    })
    .map(({ outerHTML }) => outerHTML.slice(0, 80));

test('on paper a list is dark on white, whole, and has no controls', async ({
  openModule,
  organization,
  page,
}) => {
  const [pump] = await organization.insert('mymodule_items', [{ name: 'Pump'.repeat(20) }]);
  await organization.insert('mymodule_service_visits', [
    { item_id: pump.id, summary: 'Long words '.repeat(15), visited_on: '2026-01-05' },
  ]);
  const app = await openModule({ page: '/service-visits' });
  await app.getByRole('button', { name: 'Filters' }).click();
  await app.getByRole('checkbox').last().check();
  await expect(app.getByRole('region', { name: 'Filters' })).toBeVisible();
  await page.locator('iframe').evaluate((frame, width) => (frame.style.width = `${width}px`), PAPER_WIDTH);
  await page.emulateMedia({ media: 'print' });

  await expect(app.locator('body')).toHaveCSS('background-color', 'rgb(255, 255, 255)');
  await expect(app.locator('tbody td[data-part=name]')).toHaveCSS('color', 'rgb(0, 0, 0)');
  await expect(app.locator(':is(input, select, header a, button:not(th *)):visible')).toHaveCount(0);
  await expect(app.getByRole('heading', { name: 'Service visits' })).toBeVisible();
  await expect(app.getByRole('columnheader', { name: 'Item' })).toBeVisible();
  await expect(app.getByText('1–1 of 1')).toHaveCount(0);
  expect(await moduleWindow(page).evaluate(boxesThatClip)).toEqual([]);
});

test('the print shortcut in the module prints the module, and not the Shell around it', async ({
  openModule,
  page,
}) => {
  const app = await openModule({ page: '/own' });
  await app.getByLabel('Note').click();
  await moduleWindow(page).evaluate(() => {
    window.seen = [];
    // A headless browser has no dialog to show.
    window.print = () => dispatchEvent(new Event('beforeprint'));
    addEventListener('beforeprint', () => seen.push('the frame'));
    addEventListener('keydown', (event) => {
      if (event.key === 'p') setTimeout(() => seen.push(event.defaultPrevented ? 'no more' : 'the Shell'));
    });
  });
  await page.keyboard.press('ControlOrMeta+p');
  await expect.poll(() => moduleWindow(page).evaluate(() => seen)).toEqual(['the frame', 'no more']);
});
