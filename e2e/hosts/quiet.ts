import type { Page } from '@playwright/test';
import type { ShellProblem } from '../../lib/shell/state';
import { openBareParent } from '../support/bare-parent';
import { expect, moduleWindow } from '../support/fixtures';

export type Parent = Awaited<ReturnType<typeof openBareParent>>;

/** The messages that a user may have seen, by their types, and what the module says in the end. */
type Outcome = { seen: string[]; problem: ShellProblem | null };

interface Visit {
  origin: string;
  /** Where the host opens the module, with a token or with ''. */
  url(token: string): string;
  token: string;
  /** What the host says to a frame, whether or not anyone is signed in. */
  hello?: unknown;
  signIn?(parent: Parent): Promise<unknown>;
  typeOf?(message: never): string;
  /** The types to which the vendor's host shows its user nothing. Any other counts as seen. */
  unseen: string[];
}

const STEP_MS = 3000;

/** Leaves the module alone for 30 s of the page's clock in each state of a session. */
export async function leaveAlone(page: Page, visit: Visit): Promise<Record<string, Outcome>> {
  const { origin, url, token, hello, signIn, typeOf = ({ type }) => type, unseen } = visit;
  const state = () => moduleWindow(page).evaluate(() => shellBridge.store.get());

  async function open(token: string) {
    const parent = await openBareParent(page, origin, url(token));
    if (hello) await parent.send(hello);
    await parent.delivered();
    return parent;
  }

  async function after30Seconds(parent: Parent): Promise<Outcome> {
    // In steps, so that what is on its way can arrive and be acted on.
    for (let passed = 0; passed < 30_000; passed += STEP_MS) await page.clock.runFor(STEP_MS);
    await moduleWindow(page).evaluate(() => window.parent.postMessage('last', '*'));
    await expect.poll(parent.heard).toContain('last');
    const heard = (await page.evaluate(() => window.heard.splice(0))).filter((message) => message !== 'last');
    const seen = heard.map((message) => typeOf(message as never)).filter((type) => !unseen.includes(type));
    return { seen, problem: (await state()).problem };
  }

  await page.clock.install();
  const signedOut = await after30Seconds(await open(''));

  const parent = await open(token);
  await signIn?.(parent);
  await expect.poll(async () => (await state()).user).not.toBeNull();
  const signedIn = await after30Seconds(parent);

  // The server's clock has not moved, and an answer from it would set the module's right.
  await page.route(/\/api\/(exchange|session)$/, () => {});
  await page.clock.fastForward('01:00:00');
  return { signedOut, signedIn, expired: await after30Seconds(parent) };
}

export const QUIET_TITLE = 'left alone for 30 s, it sends nothing that a user would see';
