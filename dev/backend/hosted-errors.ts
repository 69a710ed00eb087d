import { AsyncLocalStorage } from 'node:async_hooks';

// PostgREST's statuses for the SQLSTATEs that a request itself can cause.
const STATUSES: [RegExp, number][] = [
  [/^2350[35]$/, 409],
  [/^42501$/, 403],
  [/^(22|23|42|P0001)/, 400],
];

const printedBy = new AsyncLocalStorage<unknown[]>();
const printError = console.error;
console.error = (...parts) => printedBy.getStore()?.push(...parts) ?? printError(...parts);

/**
 * Lite prints every refused query with its parameters, and answers some of them, such as a broken constraint
 * inside a function, with a bare 500. This keeps it quiet, and gives those the status and code that PostgREST would.
 */
export async function withHostedErrors(answer: () => Promise<Response>): Promise<Response> {
  const printed: { code?: string; message?: string }[] = [];
  const response = await printedBy.run(printed, answer);
  const { code = '', message } = printed.find((error) => error?.code) ?? {};
  const [, status] = STATUSES.find(([state]) => state.test(code)) ?? [];
  return response.status === 500 && status ? Response.json({ code, message }, { status }) : response;
}
