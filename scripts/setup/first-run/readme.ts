import type { Plan } from '../plan';

const escapeMarkdown = (text: string) => text.replace(/[\\`*_<>[\]#]/g, '\\$&');
const titleOf = (page: string) => /^# (.*)/.exec(page)?.[1];

/** The module's own README, which lists the pages that are left. */
export function readme(name: string, files: Plan['files']) {
  const pages = [...files]
    .filter(([path]) => path.startsWith('docs/') && path.endsWith('.md'))
    .map(([path, text]) => `- [${titleOf(text)}](${path})`);
  return `# ${escapeMarkdown(name)}

A module that a parent shell shows in an iframe. Its id, version and marketplace listing are in \`module.json\`.

\`\`\`sh
npm install && npm run dev   # then open the address that it prints
npm test
\`\`\`

| Command | What it does |
|---|---|
| \`npm run generate -- table <name> <column:type>…\` | Adds a table, with its screens and test |
| \`npm run generate -- column <table> <column:type>…\` | Adds columns to one |
| \`npm run db:types\` | Updates the types after a migration of your own |
| \`npm run db:reset\` | Starts the local database over |
| \`npm run lint\`, \`npm run typecheck\` | The checks that CI runs before the tests |
| \`npm run doctor\` | Tries the module's assumptions on a real Supabase project |
| \`npm run screenshots\` | Takes the listing's pictures |
| \`npm run validate [-- <url>]\` | Checks the marketplace's review list |

Two things about the Insolitum platform are assumed, each in one place: who belongs to an organization
(\`supabase/migrations/*_tenancy.sql\`), and the gateway's event names (\`lib/events/wire.ts\`).

## Docs

${pages.join('\n')}
`;
}
