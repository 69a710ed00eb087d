import type { Fixtures, FrameLocator } from '@playwright/test';
import type { Platform } from '@/e2e/support/addresses';
import { adminClient, type Organization } from '@/e2e/support/supabase';
import { orThrow } from '@/lib/data/tables';
import { testsOn } from './levels';
import { copyPlantDesk } from './plant-desk-recipe';

export { expect } from '@playwright/test';

export const ORDERS = 'mymodule_purchase_orders';
export const LINES = 'mymodule_order_lines';
export const WORK = 'mymodule_work_orders';
export const TAGS = 'mymodule_tags';
export const LEAVE = 'mymodule_leave_requests';

type Row = Record<string, unknown> & { id: string };

interface Desk {
  /** A draft with no lines, and its page. */
  order: Row;
  page: string;
  /** Bolt at 0.35, and Nut at 0.10. */
  parts: Row[];
  addOrder(): Promise<Row>;
  /** A line of bolts for each quantity. */
  addLines(...quantities: number[]): Promise<Row[]>;
  /** For arranging a test: these skip the policies. */
  change(table: string, row: Row, values: object): Promise<unknown>;
  remove(table: string, row: Row): Promise<unknown>;
}

const withDesk: Fixtures<{ desk: Desk }, object, { organization: Organization }, { platform: Platform }> = {
  async desk({ organization, platform }, use) {
    const [supplier] = await organization.insert('mymodule_suppliers', [{ name: 'Steelworks' }]);
    const parts = await organization.insert('mymodule_parts', [
      { sku: 'B-1', name: 'Bolt', price: 0.35 },
      { sku: 'N-1', name: 'Nut', price: 0.1 },
    ]);
    const addOrder = async () => (await organization.insert(ORDERS, [{ supplier_id: supplier.id }]))[0];
    const order = await addOrder();
    const admin = adminClient(platform.supabaseUrl);
    await use({
      order,
      page: `/purchase-orders/${order.id}`,
      parts,
      addOrder,
      addLines: (...quantities) =>
        organization.insert(
          LINES,
          quantities.map((quantity) => ({
            purchase_order_id: order.id,
            part_id: parts[0].id,
            quantity,
            unit_price: 0.35,
          })),
        ),
      change: (table, { id }, values) => orThrow(admin.from(table).update(values).eq('id', id)),
      remove: (table, { id }) => orThrow(admin.from(table).delete().eq('id', id)),
    });
  },
};

const tests = testsOn('plant-desk', copyPlantDesk);
export const routeTest = tests.routeTest.extend<{ desk: Desk }>(withDesk);
export const componentTest = tests.componentTest.extend<{ desk: Desk }>(withDesk);
export const journeyTest = tests.journeyTest.extend<{ desk: Desk }>(withDesk);

export const button = (within: Pick<FrameLocator, 'getByRole'>, name: string) =>
  within.getByRole('button', { name, exact: true });

export function gridIn(app: FrameLocator) {
  const grid = app.locator('[data-lines]');
  const open = grid.locator('[data-open]');
  return {
    grid,
    open,
    quantities: grid.locator('[data-label=Quantity]'),
    total: grid.locator('[data-part=foot] dd'),
    input: (label: string) => open.last().getByLabel(label, { exact: true }).first(),
  };
}

export const tile = (app: FrameLocator, name: string) => app.getByRole('article', { name, exact: true });
export const figure = (app: FrameLocator, name: string) =>
  tile(app, name).first().locator('[data-part=figure]');
