import type { FrameLocator } from '@playwright/test';
import { orThrow } from '../../lib/data/tables';
import { test as base } from '../support/fixtures';
import { adminClient } from '../support/supabase';

export { expect } from '../support/fixtures';

export const ASSETS = 'mymodule_assets';
export const ORDERS = 'mymodule_work_orders';

type Row = Record<string, unknown> & { id: string };

interface Orders {
  asset: Row;
  /** Adds work orders, by default for `asset`. */
  add(...rows: object[]): Promise<Row[]>;
  stored(): Promise<Record<string, unknown>[]>;
  /** What a colleague does, with no event to tell of it. */
  change(row: Row, values: object): Promise<unknown>;
  remove(row: Row): Promise<unknown>;
}

export const test = base.extend<{ orders: Orders }>({
  async orders({ organization, platform }, use) {
    const [asset] = await organization.insert(ASSETS, [{ code: 'PUMP-1' }]);
    const table = () => adminClient(platform.supabaseUrl).from(ORDERS);
    await use({
      asset,
      add: (...rows) =>
        organization.insert(
          ORDERS,
          rows.map((row) => ({ asset_id: asset.id, ...row })),
        ),
      stored: () => organization.rows(ORDERS, 'created_at'),
      change: ({ id }, values) => orThrow(table().update(values).eq('id', id)),
      remove: ({ id }) => orThrow(table().delete().eq('id', id)),
    });
  },
});

export const names = (app: FrameLocator) => app.locator('tbody [data-part=name]');

export function formIn(app: FrameLocator) {
  const dialog = app.getByRole('dialog');
  return {
    dialog,
    field: (label: string) => dialog.getByLabel(label, { exact: true }).first(),
    press: (name: string) => dialog.getByRole('button', { name, exact: true }).click(),
  };
}
