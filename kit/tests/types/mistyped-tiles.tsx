// Mistakes that the compiler has to catch. `npm run typecheck` fails for any that it lets pass.
import { BarChart, Figure, LineChart, RowList, ShareChart } from '@/components/dashboard';

const visits = 'mymodule_service_visits';

export const mistakes = [
  // @ts-expect-error No such table.
  <Figure key={0} table="mymodule_visits" />,
  // @ts-expect-error A misspelled column.
  <Figure key={1} table={visits} measure="sum:cots" />,
  // @ts-expect-error A text has no sum.
  <Figure key={2} table={visits} measure="sum:summary" />,
  // @ts-expect-error Nor has a date.
  <Figure key={3} table={visits} measure="sum:visited_on" />,
  // @ts-expect-error A text lies in no period.
  <Figure key={4} table={visits} during="summary" />,
  // @ts-expect-error No such choice.
  <Figure key={5} table={visits} filters={{ status: 'lost' }} />,
  // @ts-expect-error Another table's column.
  <BarChart key={6} table="mymodule_items" by="status" />,
  // @ts-expect-error No such unit.
  <BarChart key={7} table={visits} by="visited_on:decade" />,
  // @ts-expect-error A line needs a calendar.
  <LineChart key={8} table={visits} by="status" />,
  // @ts-expect-error Averages are no parts of a whole.
  <ShareChart key={9} table={visits} by="status" measure="avg:cost" />,
  // @ts-expect-error A misspelled order.
  <RowList key={10} table={visits} sort="-visited" />,
];
