import { PostgrestClient } from '@supabase/postgrest-js';
import { expect, test, vi } from 'vitest';
import { parseItems } from './csv/parse';
import { exportItems } from './export';

test.each([
  ['a failure', Response.json({ message: 'down' }, { status: 502 }), 'not available'],
  ['the member’s removal', Response.json([]), 'not a member'],
])('%s midway breaks the stream, and what had arrived cannot be imported', async (_, secondPage, error) => {
  // The membership check, which finds no organization.
  vi.stubGlobal('fetch', async () => Response.json(false));
  vi.spyOn(console, 'error').mockImplementation(() => {});
  const row = {
    id: '1',
    name: 'Drill',
    serial_number: null,
    location: null,
    cost: null,
    created_at: '2026-01-01',
  };
  const answers = [Response.json([row]), secondPage];
  const supabase = new PostgrestClient('http://supabase', { fetch: async () => answers.shift() });

  const chunks = [];
  const stream = await exportItems(new Request('http://module'), { supabase, organizationId: 'org' }, 'en');
  await expect(
    stream.pipeTo(new WritableStream({ write: (chunk) => void chunks.push(chunk) })),
  ).rejects.toThrow(error);
  expect(Buffer.concat(chunks).toString()).toMatch(/Drill[^]*INCOMPLETE$/);
  expect(() => parseItems(Buffer.concat(chunks))).toThrow('not closed');
});
