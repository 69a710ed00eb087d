import { fieldsOf, textOf } from '../host';
import type { BridgewiseExample, BridgewiseParameters } from './bridgewise-wire';
import { themeOf } from './launch-url';

export const MAX_PARAMETER_BYTES = 262_144;
const ACTION_TYPES = ['default', 'prevent', 'external'] as const;

const launchQuery = () =>
  (shellBridge.host as unknown as { launch: { query: URLSearchParams } }).launch.query;

/** Takes either alphabet. A plus sign that was not escaped arrives as a space. */
function decodeBase64(text: string) {
  const standard = text.replace(/[ -]/g, '+').replaceAll('_', '/');
  return Uint8Array.from(atob(standard), (byte) => byte.charCodeAt(0));
}

/** A structured parameter: JSON, or `gz_` and the base64 of gzipped JSON. */
export async function readBridgewiseParameter(name: string, query = launchQuery()): Promise<unknown> {
  const text = query.get(name);
  if (text === null) return undefined;
  let size = 0;
  const bounded = new TransformStream<Uint8Array, Uint8Array>({
    transform(chunk, controller) {
      size += chunk.length;
      if (size > MAX_PARAMETER_BYTES) throw new Error('Too large.');
      controller.enqueue(chunk);
    },
  });
  try {
    // A host that URI-encodes its JSON and then builds a query from it has encoded it twice.
    if (text.startsWith('%')) return JSON.parse(decodeURIComponent(text));
    if (!text.startsWith('gz_')) return JSON.parse(text);
    const gzipped = new Blob([decodeBase64(text.slice('gz_'.length))]).stream();
    const inflated = gzipped.pipeThrough(new DecompressionStream('gzip')).pipeThrough(bounded);
    return await new Response(inflated).json();
  } catch {
    const cause =
      size > MAX_PARAMETER_BYTES
        ? `inflates to more than ${MAX_PARAMETER_BYTES} bytes`
        : 'is neither JSON nor gzipped JSON';
    throw new Error(`The parameter "${name}" ${cause}.`);
  }
}

function isExample(example: unknown): example is BridgewiseExample {
  const { t: label, q: prompt } = fieldsOf(example);
  return typeof example === 'string' || (textOf(label) !== undefined && textOf(prompt) !== undefined);
}

async function readExamples(name: string, query: URLSearchParams) {
  const examples = await readBridgewiseParameter(name, query);
  if (examples === undefined || (Array.isArray(examples) && examples.every(isExample))) return examples;
  throw new Error(`The parameter "${name}" must be a list of strings, or of { t, q }.`);
}

/** Each documented parameter that the frame was opened with. */
export async function readBridgewiseParameters(query = launchQuery()): Promise<BridgewiseParameters> {
  const text = (name: string) => query.get(name) ?? undefined;
  return {
    sessionId: text('sessionId'),
    userId: text('userId'),
    mode: themeOf(text('mode')),
    actionType: ACTION_TYPES.find((known) => known === text('actionType')),
    identifier: text('identifier'),
    identifierType: text('identifierType'),
    'bridget.q': text('bridget.q'),
    'bridget.examples': await readExamples('bridget.examples', query),
    'teaser.examples': await readExamples('teaser.examples', query),
  };
}
