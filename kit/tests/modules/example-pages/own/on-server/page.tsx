import { headers } from 'next/headers';
import { userAgentFromString } from 'next/server';

export default async function Page() {
  const { browser } = userAgentFromString((await headers()).get('User-Agent') ?? '');
  return <h1>{browser.name}</h1>;
}
