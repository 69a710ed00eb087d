import { join } from 'node:path';
import type { Fixtures, FrameLocator } from '@playwright/test';
import type { Organization } from '@/e2e/support/supabase';
import { readJsonFile } from '@/scripts/project/files';
import { samplesIn } from '../support/doc-samples';
import { generate } from '../support/generate';
import { copyGenerated, writeInto } from './copy-generated';
import { testsOn } from './levels';

export { expect } from '@playwright/test';

const COMMANDS = [
  'table assets code:text:required:unique room:text weight:integer',
  'table work_orders title:text:required asset:ref=assets:required status:enum=open,done due_on:date notes:longtext',
  'column work_orders priority:integer cost:decimal started_at:timestamp urgent:boolean follows:ref=work_orders',
  'table vehicles plate:text:required colour:text bought_on:date sold_on:date',
  'table prices name:text:required:unique --policy admins',
  'table remarks title:text:required:unique mood:text photo:file --policy own',
  'table claims title:text:required receipt:file:required --policy private',
  'table parts name:text:required price:decimal',
  'table purchase_orders title:text:required status:enum=draft,submitted,approved due_on:date is_urgent:boolean reason:text notes:longtext',
  'table order_lines purchase_order:ref=purchase_orders:required part:ref=parts:required quantity:integer:required unit_price:decimal',
  'limits',
];

const PRICING = { price_starter: 29, price_free_limits: { max_items: 5 } };

/** The pages whose code samples are put into the module as they are written. */
const PAGES = ['tables', 'screens', 'jobs', 'api', 'roles'];

/** Tables of every column type and policy, with the docs' samples. */
function recipe(directory: string) {
  const manifest = readJsonFile(join(directory, 'module.json'));
  manifest.listing.pricing = PRICING;
  writeInto(directory, [['module.json', JSON.stringify(manifest)]]);
  generate(directory, ...COMMANDS);
  writeInto(
    directory,
    PAGES.flatMap((page) => [...samplesIn(`docs/${page}.md`)]),
  );
}

export const ASSETS = 'mymodule_assets';
export const ORDERS = 'mymodule_work_orders';

type Row = Record<string, unknown> & { id: string };

interface Orders {
  asset: Row;
  /** Adds work orders, by default for `asset`. */
  add(...rows: object[]): Promise<Row[]>;
  stored(): Promise<Record<string, unknown>[]>;
}

const withOrders: Fixtures<{ orders: Orders }, object, { organization: Organization }> = {
  async orders({ organization }, use) {
    const [asset] = await organization.insert(ASSETS, [{ code: 'PUMP-1' }]);
    await use({
      asset,
      add: (...rows) =>
        organization.insert(
          ORDERS,
          rows.map((row) => ({ asset_id: asset.id, ...row })),
        ),
      stored: () => organization.rows(ORDERS, 'created_at'),
    });
  },
};

const tests = testsOn('generated', (name) => copyGenerated(name, recipe));
export const routeTest = tests.routeTest.extend<{ orders: Orders }>(withOrders);
export const componentTest = tests.componentTest.extend<{ orders: Orders }>(withOrders);
export const journeyTest = tests.journeyTest.extend<{ orders: Orders }>(withOrders);

export const names = (app: FrameLocator) => app.locator('tbody [data-part=name]');

export function formIn(app: FrameLocator) {
  const dialog = app.getByRole('dialog');
  return {
    dialog,
    field: (label: string) => dialog.getByLabel(label, { exact: true }).first(),
    press: (name: string) => dialog.getByRole('button', { name, exact: true }).click(),
  };
}

/** `Order 0` is the newest. */
export const numbered = (count: number, values: object = {}) =>
  Array.from({ length: count }, (_, index) => ({
    title: `Order ${index}`,
    created_at: new Date(Date.UTC(2026, 0, 1, 0, -index)).toISOString(),
    ...values,
  }));
