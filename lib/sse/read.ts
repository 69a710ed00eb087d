import { createParser, type EventSourceMessage } from 'eventsource-parser';
import { ApiError } from '../api-error';
import { MAX_EVENT_BYTES } from './protocol';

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

export const toEvent = ({ event: name = 'message', data }: EventSourceMessage): StreamEvent => ({
  name,
  data: parse(data),
});

export const interrupted = (cause?: unknown) =>
  new ApiError(502, 'interrupted', 'The stream ended before it was finished.', { cause });

export function textReaderOf(response: Response) {
  if (!response.headers.get('Content-Type')?.startsWith('text/event-stream')) {
    throw new ApiError(406, 'not_a_stream', 'The server did not answer with an event stream.');
  }
  return response.body!.pipeThrough(new TextDecoderStream()).getReader();
}

/** Takes a stream's text piece by piece, and gives the messages that each piece completes. */
export function createMessageParser() {
  const messages: EventSourceMessage[] = [];
  let isTooLarge = false;
  const parser = createParser({
    maxBufferSize: MAX_EVENT_BYTES,
    onEvent: (message) => messages.push(message),
    onError(error) {
      if (error.type === 'max-buffer-size-exceeded') isTooLarge = true;
    },
  });

  return function* feed(text: string) {
    parser.feed(text);
    yield* messages.splice(0);
    if (isTooLarge) throw new ApiError(413, 'too_large', `An event is over ${MAX_EVENT_BYTES} bytes.`);
  };
}
