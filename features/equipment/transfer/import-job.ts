import { z } from 'zod';
import { defineJob, insertInto } from '@/lib/jobs/define';
import { REASONS } from './csv/parse';

const item = z.object({
  name: z.string(),
  serial_number: z.string().nullable(),
  location: z.string().nullable(),
  cost: z.number().nullable(),
  installed_on: z.string().nullable(),
});
const rejection = z.object({ line: z.number(), column: z.string(), reason: z.enum(REASONS) });

export const importItems = defineJob({
  kind: 'import-items',
  input: z.union([item, rejection]),
  batchSize: 500,
  step: async (rows) => ({
    writes: [
      insertInto(
        'mymodule_items',
        rows.filter((row) => 'name' in row),
      ),
    ],
    report: rows.filter((row) => 'reason' in row),
  }),
});
