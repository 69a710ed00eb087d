import { createInterface } from 'node:readline';

/** Reads a line from the terminal. With no output to write to, readline shows nothing of what is typed. */
export async function askForPassword(email: string): Promise<string> {
  const terminal = createInterface({ input: process.stdin, terminal: true });
  process.stderr.write(`Password for ${email}: `);
  try {
    for await (const line of terminal) return line;
    throw new Error('No password was given.');
  } finally {
    terminal.close();
    process.stderr.write('\n');
  }
}
