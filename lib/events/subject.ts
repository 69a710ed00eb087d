import { MODULE_ID } from '../settings';

/** A dot-separated NATS subject with no empty part, wildcard, space or control character. */
export const isSubject = (text: string) =>
  text.length <= 255 && /^[^\s\p{C}.*>]+(\.[^\s\p{C}.*>]+)*$/u.test(text);

/** `modules.<id>.<tenant>.<event>`. The event may have several parts, such as `items.changed`. */
export function moduleSubject(organizationId: string, event: string): string {
  const subject = `modules.${MODULE_ID}.${organizationId}.${event}`;
  if (!isSubject(subject) || organizationId.includes('.')) {
    throw new Error(
      `"${subject}" is not a subject: no *, >, spaces or empty parts, and 255 characters at most.`,
    );
  }
  return subject;
}
