import { readdir } from 'node:fs/promises';

export default async function Page() {
  return <h1>{(await readdir('app')).length} entries</h1>;
}
