import { finalizeEvent, type Event } from 'nostr-tools/pure';
import { checkSigned, type Draft } from './host';

export type Signer = (draft: Draft) => Promise<Event>;

const stamped = ({ kind, content, tags }: Draft) => ({
  kind,
  content,
  tags,
  created_at: Math.floor(Date.now() / 1000),
});

/** For the server. In a browser, use `signWithHost` or `signWithExtension`. */
export const keySigner =
  (secretKey: Uint8Array): Signer =>
  async (draft) =>
    finalizeEvent(stamped(draft), secretKey);

/** A NIP-07 browser extension. */
export const signWithExtension: Signer = async (draft) => {
  const { nostr } = globalThis as { nostr?: { signEvent(template: object): Promise<unknown> } };
  if (!nostr) throw new Error('This browser has no NIP-07 extension.');
  return checkSigned(draft, await nostr.signEvent(stamped(draft)));
};
