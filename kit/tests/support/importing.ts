import { streamEvents, type StreamEvent } from '@/lib/sse/client';

export const csvOf = (count: number) =>
  `name,serial_number,cost\n${Array.from({ length: count }, (_, index) => `Item ${index},00${index},${index}.50`).join('\n')}`;

export async function startImport(moduleUrl: string, headers: Record<string, string>, body: string) {
  const response = await fetch(`${moduleUrl}/api/items/import`, { method: 'POST', headers, body });
  if (response.status !== 202) throw new Error(`${response.status} ${await response.text()}`);
  return (await response.json()).id as string;
}

export const eventsOf = (moduleUrl: string, id: string) => `${moduleUrl}/api/jobs/${id}/events`;

/** Follows a job with the module's own stream client, which here gets its token from `headers` and not from a Shell. */
export async function followJob(
  url: string,
  headers: () => Promise<object> | object,
  onEvent?: (event: StreamEvent) => unknown,
) {
  const authorized = async (path: string, init: RequestInit) =>
    fetch(path, {
      ...init,
      headers: { ...Object.fromEntries(new Headers(init.headers)), ...(await headers()) },
    });
  Object.assign(globalThis, { shellBridge: { fetch: authorized } });

  const events: StreamEvent[] = [];
  for await (const event of streamEvents(url)) {
    events.push(event);
    await onEvent?.(event);
  }
  return events;
}

export const isMidway = ({ name, data }: StreamEvent) => {
  const { done, total } = data as { done: number; total: number };
  return name === 'progress' && done > 0 && done < total;
};
