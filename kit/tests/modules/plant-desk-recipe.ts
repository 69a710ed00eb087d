import { addTestPages } from '@/e2e/support/build';
import { samplesIn } from '../support/doc-samples';
import { generate } from '../support/generate';
import { copyGenerated, writeInto } from './copy-generated';
import { followTutorial } from './tutorial';

/** What follows `npm run generate --`, after the tutorial: more of its capabilities together, and expense claims beside it. */
const COMMANDS = [
  'history purchase_orders',
  'settings usual_supplier:ref=suppliers approval_limit:money=EUR:default=500 logo:file',

  'table expense_claims number:counter=EC/000/YY@Europe/Warsaw purpose:text:required tags:refs=tags state:enum=open,sent,paid --policy private',
  'workflow expense_claims state open:sent sent:open sent:paid:admin --lock sent,paid',
  'history expense_claims --days 90',
  'lines expense_claims expenses what:text:required spent_on:date cost:money=PLN:required receipts:files',
  'column expense_claims claimed:sum=expenses.cost',
  'table leave_requests reason:text:required employee:person:required:default=me approver:person --policy private',

  'api purchase_orders --allow read,add,change,delete',
  'api order_lines --allow read,add',
  'api suppliers --allow add',
  'api expense_claims --allow read,add,change,schedules',
];

/** The pages whose code samples are put into the module as they are written. */
const PAGES = ['people', 'dashboards', 'settings', 'keys', 'schedules', 'events'];

// So that a test reaches the limit well within its minute.
const LOWER_KEY_RATE = 'update mymodule_internal.key_settings set requests_a_minute = 60;';

/** A copy of the module in which the tutorial was followed, and which then got documents of every other kind. */
export const copyPlantDesk = (name: string) =>
  copyGenerated(name, (directory) => {
    addTestPages(directory, 'kit/tests/modules/plant-desk-pages');
    followTutorial(directory);
    generate(directory, ...COMMANDS);
    writeInto(directory, [
      ...PAGES.flatMap((page) => [...samplesIn(`docs/${page}.md`)]),
      ['supabase/migrations/29990101000000_key_rate.sql', LOWER_KEY_RATE],
    ]);
  });
