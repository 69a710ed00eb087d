import { command } from '../dev/command';
import { runChecks } from './validate/check';
import { DEPLOYMENT_CHECKS, probeDeployment } from './validate/deployment';
import { PROJECT_CHECKS, readProject } from './validate/project';

const help = `
npm run validate [-- <url>] [--json]

Checks the marketplace's review list against module.json, the source and, given its URL, the deployment.
Exits with 1 if a required check fails. For JSON alone: npm run -s validate -- --json`;

await command(
  { help, flags: { json: { type: 'boolean' } }, takesWords: true },
  async ({ values, positionals: [url, ...rest] }) => {
    if (rest.length) throw new Error('Give one URL at most.');
    const project = readProject();
    const deployment = url === undefined ? undefined : await probeDeployment(url.trim(), project);
    const checks = [...runChecks(PROJECT_CHECKS, project), ...runChecks(DEPLOYMENT_CHECKS, deployment)];
    const count = (status: string, level?: string) =>
      checks.filter((check) => check.status === status && (!level || check.level === level)).length;
    const ok = !count('failed', 'required');
    process.exitCode = ok ? 0 : 1;

    // Without the `--`, npm keeps the flag for itself, and passes it on this way.
    if (values.json || process.env.npm_config_json)
      return console.log(JSON.stringify({ ok, checks }, null, 2));
    for (const { id, level, status, message = '' } of checks) {
      const mark = { passed: 'ok', skipped: 'skip', failed: level === 'required' ? 'FAIL' : 'warn' }[status];
      console.log(`${mark.padEnd(5)}${id.padEnd(27)}${message}`.trimEnd());
    }
    console.log(
      `\n${count('failed', 'required')} required and ${count('failed', 'recommended')} recommended checks failed; ${count('skipped')} were skipped.`,
    );
  },
);
