import { routeTest as test, expect, LINES, ORDERS } from '../modules/plant-desk';

test('an import obeys every rule of a document', async ({
  platform,
  desk,
  organization,
  sessions,
  request,
}) => {
  /** Imports a file, and gives the reason for each rejected row. The preview has to say the same. */
  async function reasonsOf(table, text, { query = '', as = sessions.alpha } = {}) {
    const url = `${platform.moduleUrl}/api/tables/${table}/import?decimal=point&${query}`;
    const headers = organization.headers(as);
    const preview = await (await request.post(`${url}&preview`, { headers, data: text })).json();
    const started = await request.post(url, {
      headers: { ...headers, 'Idempotency-Key': crypto.randomUUID() },
      data: text,
    });
    const job = `${platform.moduleUrl}/api/jobs/${(await started.json()).id}`;
    const events = (await (await request.get(`${job}/events`, { headers })).text()).match(/(?<=^data:).*/gm);
    expect(JSON.parse(events.at(-1))).toMatchObject({
      status: 'done',
      written: preview.counts.added + preview.counts.updated,
    });
    return preview.rejected.map(({ reason, message }) => message?.en ?? reason);
  }

  expect(await reasonsOf(ORDERS, 'Number,Supplier,Status,Total\nPO-9,Steelworks,Approved,99')).toEqual([]);
  const [, imported] = await organization.rows(ORDERS, 'number');
  expect(imported).toMatchObject({ number: expect.stringMatching(/-0002$/), status: 'draft', total: 0 });

  const [line] = await desk.addLines(1);
  await desk.change(ORDERS, desk.order, { status: 'submitted' });
  const locked = 'Locked in the state “Submitted”.';
  const lines = [
    'Purchase order,Part,Quantity,Unit price,Amount,ID',
    `${imported.number},B-1,2,€1.50,77,`,
    `${imported.number},B-1,2,$1.50,,`,
    `${desk.order.number},B-1,2,1.50,,`,
    `${desk.order.number},B-1,5,0.35,,${line.id}`,
  ];
  expect(await reasonsOf(LINES, lines.join('\n'), { query: 'update=id' })).toEqual([
    'other_currency',
    locked,
    locked,
  ]);
  expect(
    await reasonsOf(LINES, `Purchase order,ID\n${imported.number},${line.id}`, { query: 'update=id' }),
  ).toEqual(['A line cannot move to another parent']);
  expect(
    await reasonsOf(ORDERS, `Ordered on,ID\n2020-01-01,${desk.order.id}`, { query: 'update=id' }),
  ).toEqual([locked]);
  expect(await organization.rows(ORDERS, 'number')).toMatchObject([{ total: 0.35 }, { total: 3 }]);

  // A claim that is hidden from the member is no parent that they can name.
  const [claim] = await organization.insert('mymodule_expense_claims', [
    { purpose: 'Fair', created_by: sessions.alpha.user.id },
  ]);
  const expense = { query: `parent=${claim.id}` };
  expect(
    await reasonsOf('mymodule_expenses', 'What,Cost\nTaxi,40', { ...expense, as: sessions.member }),
  ).toEqual(['unknown_name']);
  expect(await reasonsOf('mymodule_expenses', 'What,Cost\nTaxi,40 zł', expense)).toEqual([]);
  expect(await organization.rows('mymodule_expense_claims')).toMatchObject([{ claimed: 40 }]);
});
