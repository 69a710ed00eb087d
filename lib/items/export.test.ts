import { PostgrestClient } from '@supabase/postgrest-js';
import { expect, test, vi } from 'vitest';
import { parseItems } from './csv/parse';
import { exportItems } from './export';

test('a failure midway breaks the stream, and what had arrived cannot be imported', async () => {
  vi.spyOn(console, 'error').mockImplementation(() => {});
  const row = {
    id: '1',
    name: 'Drill',
    serial_number: null,
    location: null,
    cost: null,
    created_at: '2026-01-01',
  };
  const answers = [Response.json([row]), Response.json({ message: 'down' }, { status: 502 })];
  const supabase = new PostgrestClient('http://supabase', { fetch: async () => answers.shift() });

  const chunks = [];
  const stream = await exportItems(new Request('http://module'), { supabase, organizationId: 'org' }, 'en');
  await expect(
    stream.pipeTo(new WritableStream({ write: (chunk) => void chunks.push(chunk) })),
  ).rejects.toThrow('not available');
  expect(Buffer.concat(chunks).toString()).toMatch(/Drill[^]*INCOMPLETE$/);
  expect(() => parseItems(Buffer.concat(chunks))).toThrow('not closed');
});
