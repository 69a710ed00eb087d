import { addTestPages, copyModule } from '@/e2e/support/build';
import { testsOn } from './levels';

export const copyExample = (name: string) =>
  addTestPages(addTestPages(copyModule(name)), 'kit/tests/modules/example-pages');

/** The starter as it stands, with some pages and routes such as an author might add. */
export const { routeTest, componentTest, journeyTest } = testsOn('example', copyExample);
