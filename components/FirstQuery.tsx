import { createTables, type Tables } from '@/lib/data/tables';

// A page's first formatted date costs about 50 ms. This pays it while the bundles are still on their way.
const WARM_UP_INTL = 'setTimeout(()=>new Date().toLocaleDateString(),50)';

/** Put it in a server page to start that page's first read with the handshake, before React has loaded. */
export async function FirstQuery({ run }: { run: (tables: Tables) => PromiseLike<unknown> }) {
  const calls = [WARM_UP_INTL];
  // A dry run: it records the request that the page will make, and sends nothing.
  await run(
    createTables(async (path, init) => {
      const [url, options] = [path, { method: init?.method, headers: init?.headers }].map(toScriptLiteral);
      calls.push(`shellBridge.prefetch(${url},${options})`);
      return Response.json([]);
    }),
  );
  // As inner HTML the script runs on a full page load only; after a link the page's own request is as early.
  return <div hidden dangerouslySetInnerHTML={{ __html: `<script>${calls.join(';')}</script>` }} />;
}

const toScriptLiteral = (value: unknown) => JSON.stringify(value).replaceAll('<', '\\u003c');
