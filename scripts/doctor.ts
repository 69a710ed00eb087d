import { command } from '../dev/command';
import { examine } from './doctor/examine';
import { formatLine, formatSummary } from './doctor/report';
import { readExpectedSchema } from './doctor/schema';
import { FLAGS, readSettings } from './doctor/settings';

const help = `
npm run doctor [-- <deployed url>] [options]

Tries the module's assumptions against a Supabase project, as a test user, and changes no data. Exits with 1 on a fault.
The settings come from the .env files, as for a build. With none, it checks the platform that \`npm run dev\` runs.

--supabase-url <url>  instead of NEXT_PUBLIC_SUPABASE_URL
--anon-key <key>      instead of NEXT_PUBLIC_SUPABASE_ANON_KEY
--ws-url <url>        instead of NEXT_PUBLIC_WS_URL
--email <address>     the test user, instead of DOCTOR_EMAIL
--json                for JSON alone: npm run -s doctor -- --json

It asks for the password, unless DOCTOR_PASSWORD is set. DOCTOR_ACCESS_TOKEN can stand in for the email and password.`;

await command({ help, flags: FLAGS, takesWords: true }, async ({ values, positionals }) => {
  const settings = await readSettings(values, positionals);
  // Without the `--`, npm keeps the flag for itself, and passes it on this way.
  const wantsJson = values.json || process.env.npm_config_json;

  const checks = [];
  for await (const line of examine(settings, await readExpectedSchema())) {
    checks.push(line);
    if (!wantsJson) console.log(formatLine(line));
  }
  const ok = checks.every(({ status }) => status !== 'failed');
  console.log(wantsJson ? JSON.stringify({ ok, checks }, null, 2) : formatSummary(checks));
  process.exitCode = ok ? 0 : 1;
});
