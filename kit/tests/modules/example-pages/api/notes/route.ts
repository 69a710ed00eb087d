import { readJson } from '@/lib/server/body';
import { dataOf } from '@/lib/server/errors';
import { withOrg } from '@/lib/server/with-org';

const textsOf = (notes: { text: string }[]) => notes.map(({ text }) => text);

// None of these names the organization, as when an author forgets to.
export const POST = withOrg(async (request, { query, insert, update, remove }) => {
  const { theirs } = (await readJson(request)) as { theirs: Record<string, unknown> };
  await dataOf(insert('platform_notes', { text: 'added' }));
  const changed = [
    ...(await dataOf(update('platform_notes', { parent_id: null }, { text: 'ours' }))),
    ...(await dataOf(update('platform_notes', { text: 'taken' }, { id: theirs.id }))),
  ];
  return Response.json({
    read: textsOf(await dataOf(query('platform_notes').order('text'))),
    changed: textsOf(changed),
    removed: await dataOf(remove('platform_notes', { id: theirs.id })),
    smuggled: (await insert('platform_notes', { organization_id: theirs.organization_id })).error?.message,
  });
});
