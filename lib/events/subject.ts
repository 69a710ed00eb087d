import { MODULE_ID } from '../settings';

const MAX_LENGTH = 255;
const WILDCARD_SPACE_OR_CONTROL = /[*>\s\p{C}]/u;

/** A dot-separated NATS subject with no empty part, wildcard, space or control character. */
export const isSubject = (text: string) =>
  text.length <= MAX_LENGTH && !WILDCARD_SPACE_OR_CONTROL.test(text) && !text.split('.').includes('');

/** `modules.<id>.<tenant>.<event>`. The event may have several parts, such as `items.changed`. */
export function moduleSubject(organizationId: string, event: string): string {
  const subject = `modules.${MODULE_ID}.${organizationId}.${event}`;
  if (!isSubject(subject) || organizationId.includes('.')) {
    throw new Error(
      `"${subject}" is not a subject: no *, >, spaces or empty parts, and ${MAX_LENGTH} characters at most.`,
    );
  }
  return subject;
}
