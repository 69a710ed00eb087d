import { expect, test, vi } from 'vitest';
import { createStore } from '../store';
import { supabase } from './supabase';

vi.mock('../settings', () => ({ SUPABASE_URL: 'https://project.test', SUPABASE_ANON_KEY: 'key' }));

test('every part of the client sends through the bridge', async () => {
  const fetch = vi.fn(async () => Response.json([]));
  vi.stubGlobal('shellBridge', { fetch });
  await supabase.from('notes').select();
  await supabase.schema('other').rpc('count');
  await supabase.storage.from('files').list();
  await supabase.functions.invoke('hello');
  expect(fetch.mock.calls.map(([url]) => String(url).replace('https://project.test', ''))).toEqual([
    '/rest/v1/notes?select=*',
    '/rest/v1/rpc/count',
    '/storage/v1/object/list/files',
    '/functions/v1/hello',
  ]);
});

test('onAuthStateChange follows the Shell’s session', async () => {
  const store = createStore({ isLoading: true, user: null, problem: null, token: '' });
  vi.stubGlobal('shellBridge', { store, getToken: async () => store.get().token });
  const events = [];
  supabase.auth.onAuthStateChange((event) => events.push(event));
  const changes = [
    { isLoading: false, user: { id: 'a' }, token: '1' },
    { token: '2' },
    { user: { id: 'b' }, token: '3' },
    { problem: 'no-answer' },
  ];
  for (const [index, change] of changes.entries()) {
    store.set(change);
    await expect.poll(() => events).toHaveLength(index + 1);
  }
  expect(events).toEqual(['INITIAL_SESSION', 'TOKEN_REFRESHED', 'SIGNED_IN', 'SIGNED_OUT']);
});
