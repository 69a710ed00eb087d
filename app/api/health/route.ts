import { IS_CONFIGURED, MODULE_ID, MODULE_VERSION } from '@/lib/settings';

const startedAt = new Date().toISOString();
// The marketplace calls this from a browser on another origin.
const headers = {
  'Access-Control-Allow-Origin': '*',
  'Access-Control-Allow-Headers': '*',
  'Cache-Control': 'no-store',
};

export function GET() {
  const health = {
    status: 'ok',
    module: MODULE_ID,
    version: MODULE_VERSION,
    timestamp: new Date().toISOString(),
    uptime_since: startedAt,
    checks: { supabase: IS_CONFIGURED },
  };
  return Response.json(health, { headers });
}

export const OPTIONS = () => new Response(null, { status: 204, headers });
