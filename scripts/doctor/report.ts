import type { Finding } from './finding';

export type Line = Finding & { id: string };

const MARKS = { passed: 'ok', failed: 'FAIL', skipped: 'skip' };

const JWT = /eyJ[\w-]*\.[\w-]*\.[\w-]*/g;
const SECRET_KEY = /sb_secret_[\w-]+/g;
const LOGIN_IN_URL = /(?<=\/\/)[^\s/]+(?=@)/g;

/** A message may quote a server or a failed request, and either may repeat what was sent. */
export const withoutSecrets = (message: string) =>
  [JWT, SECRET_KEY, LOGIN_IN_URL].reduce((text, secret) => text.replace(secret, '[masked]'), message);

export function formatLine({ id, status, subject, message, edit }: Line) {
  const parts = [subject && `${subject}:`, message, edit && `→ ${edit}`];
  return MARKS[status].padEnd(5) + id.padEnd(15) + parts.filter(Boolean).join(' ');
}

export function formatSummary(lines: Line[]) {
  const count = (wanted: Line['status']) => lines.filter(({ status }) => status === wanted).length;
  return `\n${count('passed')} held, ${count('failed')} did not, and ${count('skipped')} could not be checked.`;
}
