import { createParser, type EventSourceMessage } from 'eventsource-parser';
import { ApiError, expectOk } from '../api-error';
import { backoffMs, sleep } from '../backoff';
import { moduleFetch } from '../shell/client';
import { HEARTBEAT_MS, isFinalEvent, MAX_EVENT_BYTES } from './protocol';

// About a minute of trying.
const MAX_FAILURES = 10;
const MAX_SILENCE_MS = HEARTBEAT_MS * 3;

export interface StreamEvent {
  /** `message` if the server gave none. */
  name: string;
  /** Parsed JSON, or the text itself if it is not JSON. */
  data: unknown;
}

function parse(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return text;
  }
}

async function* readMessages(url: string, init: RequestInit, onBytes: () => void) {
  const connection = new AbortController();
  const hangUp = () => connection.abort();
  init.signal?.addEventListener('abort', hangUp);
  // A connection can die without a word; heartbeats make that noticeable.
  const inTime = <Result>(work: Promise<Result>) => {
    const timer = setTimeout(hangUp, MAX_SILENCE_MS);
    return work.finally(() => clearTimeout(timer));
  };

  const messages: EventSourceMessage[] = [];
  let isTooLarge = false;
  const parser = createParser({
    maxBufferSize: MAX_EVENT_BYTES,
    onEvent: (message) => messages.push(message),
    onError(error) {
      if (error.type === 'max-buffer-size-exceeded') isTooLarge = true;
    },
  });

  try {
    const response = await expectOk(await inTime(moduleFetch(url, { ...init, signal: connection.signal })));
    if (!response.headers.get('Content-Type')?.startsWith('text/event-stream')) {
      throw new ApiError(406, 'not_a_stream', 'The server did not answer with an event stream.');
    }
    const reader = response.body!.pipeThrough(new TextDecoderStream()).getReader();
    let endsInCarriageReturn = false;
    while (true) {
      const { done, value: text } = await inTime(reader.read());
      if (!done) {
        parser.feed(text);
        endsInCarriageReturn = text.endsWith('\r');
      } else if (endsInCarriageReturn) {
        // The parser waits to see whether a line feed follows a carriage return.
        parser.feed('\n');
      }
      yield* messages.splice(0);
      if (isTooLarge) throw new ApiError(413, 'too_large', `An event is over ${MAX_EVENT_BYTES} bytes.`);
      if (done) return;
      onBytes();
    }
  } finally {
    init.signal?.removeEventListener('abort', hangUp);
    hangUp();
  }
}

/**
 * The events of one of this module's routes, up to and including the final one. It throws if there is none.
 * A GET that drops is resumed from the last event id, with the current token. A POST is never repeated.
 */
export async function* streamEvents(url: string, init: RequestInit = {}): AsyncGenerator<StreamEvent> {
  const headers = new Headers(init.headers);
  headers.set('Accept', 'text/event-stream');
  let canResume = (init.method ?? 'GET').toUpperCase() === 'GET';

  for (let failures = 0; ; failures++) {
    init.signal?.throwIfAborted();
    const startedAt = performance.now();
    // A stream that lives long enough for a heartbeat is well, even if it has no news.
    const onBytes = () => {
      if (performance.now() - startedAt > HEARTBEAT_MS) failures = 0;
    };
    let cause: unknown;
    try {
      const messages = readMessages(url, { ...init, headers }, onBytes);
      for await (const { id, event: name = 'message', data } of messages) {
        if (id && id !== headers.get('Last-Event-ID')) failures = 0;
        if (id) headers.set('Last-Event-ID', id);
        // Without an id the server could only start over, and events would come twice.
        if (!headers.has('Last-Event-ID')) canResume = false;
        yield { name, data: parse(data) };
        if (isFinalEvent(name)) return;
      }
    } catch (error) {
      if (error instanceof ApiError) {
        const isPassing = error.status >= 500 || error.code === 'no_session';
        if (!isPassing || !canResume) throw error;
      }
      cause = error;
    }
    init.signal?.throwIfAborted();
    if (!canResume || failures >= MAX_FAILURES) {
      throw new ApiError(502, 'interrupted', 'The stream ended before it was finished.', { cause });
    }
    await sleep(backoffMs(failures), init.signal ?? undefined);
  }
}
