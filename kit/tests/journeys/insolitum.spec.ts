import { expect } from '@/e2e/support/fixtures';
import { leaveAlone, QUIET_TITLE } from '@/e2e/hosts/quiet';
import { journeyTest as test } from '../modules/example';

test(QUIET_TITLE, async ({ page, platform, organization, sessions }) => {
  const payload = { access_token: sessions.alpha.access_token, refresh_token: '' };
  const outcomes = await leaveAlone(page, {
    origin: platform.shellUrl,
    url: () => `${platform.moduleUrl}/about?org_id=${organization.id}`,
    token: '',
    signIn: (parent) => parent.send({ type: 'AUTH_SESSION', payload }),
    unseen: ['REQUEST_AUTH_SESSION'],
  });
  expect(outcomes).toEqual({
    signedOut: { seen: [], problem: 'no-answer' },
    signedIn: { seen: [], problem: null },
    expired: { seen: [], problem: 'no-answer' },
  });
});
