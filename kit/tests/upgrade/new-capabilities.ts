import { expect } from '@playwright/test';
import { generate } from '../support/generate';
import type { projectAt } from '../support/project';
import { withDevPlatform } from './commands';

/** Gives a released module's table a workflow and a history, and moves a row that the release stored. */
export async function expectWorkflowAndHistory(
  project: ReturnType<typeof projectAt>,
  { prefix, table, filter }: Record<'prefix' | 'table' | 'filter', string>,
) {
  generate(
    project.root,
    `column ${table} stage:enum=open,retired:default=open`,
    `workflow ${table} stage open:retired:admin --lock retired`,
    `history ${table}`,
  );
  await withDevPlatform(project, async ({ apiAs }) => {
    const [admin, member] = [await apiAs('alpha'), await apiAs('member')];
    const row = `db/${prefix}${table}?${filter}`;
    const [{ id }] = await (await member('GET', row)).json();
    expect((await member('PATCH', row, { stage: 'retired' })).status).toBe(403);
    expect((await admin('PATCH', row, { stage: 'retired' })).status).toBe(204);
    expect(await (await admin('DELETE', row)).json()).toMatchObject({ code: '23L01' });
    expect(await (await member('GET', `tables/${prefix}${table}/history?id=${id}`)).json()).toMatchObject([
      { action: 'change', changes: { stage: { from: 'open', to: 'retired' } } },
    ]);
  });
}
