import { setTimeout as sleep } from 'node:timers/promises';
import { orThrow } from '@/lib/data/tables';
import { defineSchedule } from '@/lib/schedules/define';

const VISITS = 'mymodule_service_visits';

/** Does nothing of its own to be safe to repeat, and lingers after its write, where a kill is worst. */
export const counting = defineSchedule({
  name: 'counting',
  cron: '0 0 1 1 *',
  async run({ query, insert }) {
    const { data } = await orThrow(query(VISITS).eq('summary', 'Count me'));
    for (const { item_id, visited_on } of data)
      await orThrow(insert(VISITS, { item_id, visited_on, summary: 'Counted' }));
    await sleep(300);
  },
});
