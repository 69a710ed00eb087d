import type { Send } from '@/lib/data/plain-read';
import { createTables, type Tables } from '@/lib/data/tables';

// A page's first formatted date and number cost about 50 ms. This pays that while the bundles are still on their way.
const WARM_UP_INTL = 'setTimeout(()=>[new Date,0].toLocaleString(),50)';

interface FirstQueryProps {
  run: (tables: Tables, send: Send) => PromiseLike<unknown>;
  /** Query parameters with which the page reads something else. If the address has one, nothing is started. */
  unless?: string[];
}

/** Put it in a server page to start that page's first read with the handshake, before React has loaded. */
export async function FirstQuery({ run, unless = [] }: FirstQueryProps) {
  const calls: string[] = [];
  // A dry run: it records the request that the page will make, and sends nothing.
  const record: Send = async (path, init) => {
    const [url, options] = [path, { method: init?.method, headers: init?.headers }].map(toScriptLiteral);
    calls.push(`shellBridge.prefetch(${url},${options})`);
    return Response.json([]);
  };
  await run(createTables(record), record);
  const isExpected = `!${toScriptLiteral(unless)}.some(name=>new URLSearchParams(location.search).has(name))`;
  const script = `${WARM_UP_INTL};if(${isExpected}){${calls.join(';')}}`;
  // As inner HTML the script runs on a full page load only; after a link the page's own request is as early.
  return <div hidden dangerouslySetInnerHTML={{ __html: `<script>${script}</script>` }} />;
}

const toScriptLiteral = (value: unknown) => JSON.stringify(value).replaceAll('<', '\\u003c');
