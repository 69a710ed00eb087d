import { ApiError } from '@/lib/api-error';
import { mintSupabaseToken } from '@/lib/exchange/mint';
import { readExchangeSettings } from '@/lib/exchange/settings';
import { verifyHostToken } from '@/lib/exchange/verify';
import { logError } from '@/lib/server/log';
import { route } from '@/lib/server/route';
import { SHELL_HOST } from '@/lib/settings';

const OFF = 'This host issues no Supabase token, and the exchange is off: SUPABASE_SIGNING_KEY is not set.';

// The Insolitum Shell sends Supabase tokens itself, and a module of that platform must never hold its key.
const isOn = () => SHELL_HOST !== 'insolitum' && !!process.env.SUPABASE_SIGNING_KEY?.trim();

export const GET = route(async () => Response.json(isOn() ? { isOn: true } : { isOn: false, message: OFF }));

export const POST = route(async (request) => {
  if (!isOn()) throw new ApiError(404, 'exchange_off', OFF);
  const settings = readExchangeSettings();
  const token = request.headers.get('Authorization')?.match(/^Bearer (\S{1,8192})$/i)?.[1] ?? '';
  try {
    const identity = await verifyHostToken(token, settings);
    return Response.json(await mintSupabaseToken(identity, settings.SUPABASE_SIGNING_KEY!));
  } catch (error) {
    // `route` logs only server errors, and the answer to a refusal does not say why.
    if (error instanceof ApiError && error.status === 401) logError(request, error);
    throw error;
  }
});
