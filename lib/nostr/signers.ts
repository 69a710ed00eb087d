import { finalizeEvent, type Event } from 'nostr-tools/pure';
import { checkSigned, type Draft } from './host';

export type Signer = (draft: Draft) => Promise<Event>;

/** A draft that may lack its tags too. */
export type LooseDraft = Omit<Draft, 'tags'> & Partial<Draft>;

/** Fills in what is missing, and changes nothing that is there. */
export const completed = ({ kind, content, tags, created_at }: LooseDraft) => ({
  kind,
  content,
  tags: tags ?? [],
  created_at: created_at ?? Math.floor(Date.now() / 1000),
});

/** For the server. In a browser, use `signWithHost` or `signWithExtension`. */
export const keySigner =
  (secretKey: Uint8Array): Signer =>
  async (draft) =>
    finalizeEvent(completed(draft), secretKey);

/** A NIP-07 browser extension. */
export const signWithExtension: Signer = async (draft) => {
  const { nostr } = globalThis as { nostr?: { signEvent(template: object): Promise<unknown> } };
  if (!nostr) throw new Error('This browser has no NIP-07 extension.');
  return checkSigned(draft, await nostr.signEvent(completed(draft)));
};
