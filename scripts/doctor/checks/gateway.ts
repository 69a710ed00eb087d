import { io } from 'socket.io-client';
import { handshake } from '../../../lib/events/wire';
import { NEEDS_USER, type Check } from '../check';
import { failed, passed, skipped } from '../finding';
import { readOrganizations } from '../membership';
import { isSafeForSecrets } from '../settings';

const TIMEOUT_MS = 10_000;
// Some gateways let every socket in, and drop it once they have looked at the token.
const STAYS_UP_MS = 1000;

interface Outcome {
  result: 'accepted' | 'refused' | 'unreachable';
  cause?: string;
}

function shakeHands(url: string, auth: object): Promise<Outcome> {
  const socket = io(url, {
    auth,
    transports: ['websocket'],
    reconnection: false,
    forceNew: true,
    timeout: TIMEOUT_MS,
  });
  let timer: NodeJS.Timeout;
  return new Promise<Outcome>((resolve) => {
    timer = setTimeout(resolve, TIMEOUT_MS, { result: 'unreachable', cause: 'timeout' });
    socket.on('connect', () => {
      clearTimeout(timer);
      timer = setTimeout(resolve, STAYS_UP_MS, { result: 'accepted' });
    });
    socket.on('connect_error', ({ message }) =>
      resolve({ result: socket.active ? 'unreachable' : 'refused', cause: message }),
    );
    socket.on('disconnect', (cause) => resolve({ result: 'refused', cause }));
  }).finally(() => {
    clearTimeout(timer);
    socket.off().disconnect();
  });
}

export const checkGateway: Check = async function* ({ user, settings: { gatewayUrl, sourceOf } }) {
  if (!user) return yield skipped(NEEDS_USER);
  if (!gatewayUrl) return yield skipped('NEXT_PUBLIC_WS_URL is not set, so live events are off.');
  const urlSource = sourceOf('NEXT_PUBLIC_WS_URL');
  if (!isSafeForSecrets(gatewayUrl)) return yield failed('NEXT_PUBLIC_WS_URL must use wss.', urlSource);
  const [organizationId] = (await readOrganizations(user.ask)).ids;
  if (!organizationId) return yield skipped('Needs an organization of the user’s.');

  const { origin } = new URL(gatewayUrl);
  const { result, cause } = await shakeHands(gatewayUrl, handshake(user.token, organizationId));
  if (result === 'unreachable')
    return yield failed(
      `No Socket.io gateway answers at ${origin} (${cause}). Check NEXT_PUBLIC_WS_URL.`,
      urlSource,
    );
  if (result === 'refused') {
    const advice = 'It may expect other fields, or serve another Supabase project.';
    return yield failed(`${origin} refuses the handshake (${cause}). ${advice}`, 'lib/events/wire.ts');
  }
  const withoutToken = await shakeHands(gatewayUrl, handshake('', organizationId));
  yield withoutToken.result === 'refused'
    ? passed(`${origin} takes the handshake, and refuses it without a token.`)
    : skipped(`${origin} does not refuse a handshake without a token, so it may not have read this one.`);
};
