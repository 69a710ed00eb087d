import { existsSync } from 'node:fs';
import manifest from '../../module.json' with { type: 'json' };
import { prefixOf } from '../project/slug';
import { PARTS } from './parts';
import { edit, editJson, planRemoval, type Plan } from './plan';

const OWN_MEMBERS_TABLE = `-- For users who sign in with Supabase Auth. Users of the host need no row here.
create table if not exists public.organization_members (
  user_id uuid not null,
  organization_id uuid not null,
  primary key (user_id, organization_id)
);
alter table public.organization_members enable row level security;
`;

// npm leaves .gitignore out of a tarball.
const GITIGNORE =
  'node_modules\n.next\n.local\n.vercel\ndist\n.env*\n!.env.example\nnext-env.d.ts\n*.tsbuildinfo\n';

function readme(name: string, files: Plan['files']) {
  const pages = [...files]
    .filter(([path]) => /^docs\/.*\.md$/.test(path))
    .map(([path, text]) => `- [${/^# (.*)/.exec(text)?.[1]}](${path})`);
  return `# ${name.replace(/[\\\`*_<>[\]#]/g, '\\$&')}

A module that a parent shell shows in an iframe. Its id, version and marketplace listing are in \`module.json\`.

\`\`\`sh
npm install && npm run dev   # then open the address that it prints
npm test
\`\`\`

| Command | What it does |
|---|---|
| \`npm run generate -- table <name> <column:type>…\` | Adds a table, with its page and test |
| \`npm run db:types\` | Updates the types after a migration of your own |
| \`npm run db:reset\` | Starts the local database over |
| \`npm run lint\`, \`npm run typecheck\` | The checks that CI runs before the tests |
| \`npm run screenshots\` | Takes the listing's pictures |
| \`npm run validate [-- <url>]\` | Checks the marketplace's review list |

Two things about the Insolitum platform are assumed, each in one place: who belongs to an organization
(\`supabase/migrations/*_tenancy.sql\`), and the gateway's event names (\`lib/events/wire.ts\`).

## Docs

${pages.join('\n')}
`;
}

/** Turns the starter into the author's module. */
export function planFirstRun({
  id,
  name,
  host,
  keepsExample,
}: {
  id: string;
  name: string;
  host: string;
  keepsExample: boolean;
}): Plan {
  const otherHosts = Object.keys(PARTS).filter((part) => part.startsWith('host:') && part !== `host:${host}`);
  const plan = planRemoval(
    new Set([
      'maintainer',
      ...otherHosts,
      ...(host === 'insolitum' ? ['hosts'] : []),
      ...(keepsExample ? [] : ['example']),
    ]),
  );

  // In one pass, because the new names may contain the old ones.
  const names = { [manifest.id]: id, [prefixOf(manifest.id)]: prefixOf(id) };
  const rename = (text: string) =>
    text.replace(new RegExp(Object.keys(names).join('|'), 'g'), (old) => names[old]!);
  plan.removed.push(...[...plan.files.keys()].filter((path) => rename(path) !== path));
  plan.files = new Map([...plan.files].map(([path, text]) => [rename(path), rename(text)]));

  editJson(plan, 'module.json', (json) => ({ ...json, starter: undefined, name, host }));
  plan.files.set('README.md', readme(name, plan.files));
  if (!existsSync('.gitignore')) plan.files.set('.gitignore', GITIGNORE);
  if (host !== 'insolitum') {
    // The project is the author's own, so there is no platform's members table to look for.
    const tenancy = [...plan.files.keys()].find((path) => path.endsWith('_tenancy.sql'))!;
    edit(plan, tenancy, (text) => text.replace(/^do \$\$[^]*?\$\$;\n/, OWN_MEMBERS_TABLE));
  }
  return plan;
}
