import { basename } from 'node:path';
import { MIGRATIONS_DIR, migrationFiles } from '../../dev/backend/migrations';
import { TABLE_PREFIX } from '../../dev/backend/schema';
import { TYPES, type Definition } from './definition';

/** Named for now, or just after the newest migration if a clock was ahead. */
export function migrationPath({ table }: Definition) {
  const now = Number(new Date().toISOString().replace(/\D/g, '').slice(0, 14));
  const version = Math.max(now, ...migrationFiles().map((file) => (parseInt(basename(file)) || 0) + 1));
  return `${MIGRATIONS_DIR}/${version}_${table}.sql`;
}

// Columns are quoted, so that reserved words such as "order" and "user" work.
export const renderMigration = ({ table, columns }: Definition) => `create table public.${table} (
  id uuid primary key default gen_random_uuid(),
  organization_id uuid not null,
${columns.map(({ name, type, isRequired }) => `  "${name}" ${TYPES[type].sql}${isRequired ? ' not null' : ''},`).join('\n')}
  created_at timestamptz not null default clock_timestamp(),
  updated_at timestamptz not null default now()
);

create index on public.${table} (organization_id, created_at desc, id desc);

create trigger before_update before update on public.${table}
  for each row execute function public.${TABLE_PREFIX}before_update();

alter table public.${table} enable row level security;

create policy members on public.${table} for all to authenticated
  using (organization_id = any (array(select public.${TABLE_PREFIX}organization_ids())))
  with check (organization_id = any (array(select public.${TABLE_PREFIX}organization_ids())));

revoke all on public.${table} from anon, authenticated;
grant select, insert, update, delete on public.${table} to authenticated, service_role;
`;
