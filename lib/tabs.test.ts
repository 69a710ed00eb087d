import { expect, test } from 'vitest';
import { arrangeTabs, findCurrentTab } from './tabs';

const tab = (href, more = {}) => ({ href, en: href, pl: href, ...more });
const inGroup = (en, position) => ({ group: { en, pl: en }, position });
const hrefsOf = (slots) => slots.map((slot) => slot.map(({ href }) => href));

test.each([
  [undefined, ['/']],
  ['viewer', ['/']],
  ['member', ['/', '/work']],
  ['admin', ['/', '/work', '/keys']],
])('the role %s has the tabs %s', (role, hrefs) => {
  const tabs = [tab('/'), tab('/work', { role: 'member' }), tab('/keys', { role: 'admin' })];
  expect(hrefsOf(arrangeTabs(tabs, [], role)).flat()).toEqual(hrefs);
});

test('a group stands where its first tab would, and tabs with no position come last', () => {
  const tabs = [
    tab('/help'),
    tab('/parts', inGroup('Stock', 40)),
    tab('/orders', inGroup('Buying', 30)),
    tab('/', { position: 20 }),
    tab('/bins', inGroup('Stock', 10)),
  ];
  expect(hrefsOf(arrangeTabs(tabs, [tab('/about')]))).toEqual([
    ['/bins', '/parts'],
    ['/'],
    ['/orders'],
    ['/help'],
    ['/about'],
  ]);
});

test('an override renames a feature’s tab, and leaves it in its place and group', () => {
  const tabs = [tab('/', { position: 20 }), tab('/bins', inGroup('Stock', 10))];
  const [[first]] = arrangeTabs(tabs, [tab('/bins', { en: 'Shelves' })]);
  expect(first).toMatchObject({ href: '/bins', en: 'Shelves', group: { en: 'Stock' } });
});

test.each([
  ['/', '/'],
  ['/items/7', '/'],
  ['/orders/7', '/orders'],
  ['/orders/late', '/orders/late'],
  ['/orders/late/7', '/orders/late'],
  ['/orders-archive', undefined],
  ['/items', '/'],
])('%s belongs to the tab %s', (pathname, href) => {
  const tabs = [tab('/', { section: '/items' }), tab('/orders'), tab('/orders/late')];
  expect(findCurrentTab(tabs, pathname)?.href).toBe(href);
});
