import { createHash } from 'node:crypto';
import { basename } from 'node:path';
import { migrationFiles } from '../../dev/backend/migrations';

const SPREAD_SECONDS = 30 * 24 * 60 * 60;

/** A migration's version is a time in UTC, as the Supabase CLI writes it: 20260331123000. */
const versionAt = (time: number) => new Date(time).toISOString().replace(/\D/g, '').slice(0, 14);

/** For now, or just after the newest migration if a clock was ahead. */
export function nextVersion(): string {
  const known = migrationFiles().map((file) => parseInt(basename(file)) || 0);
  return String(Math.max(Number(versionAt(Date.now())), ...known.map((version) => version + 1)));
}

/**
 * Versions, in order, for a new module's migrations. All modules record theirs in one table, where a version
 * that is there already counts as applied. So the id picks a moment in the last 30 days: then two modules
 * differ even if they are set up together, and whatever either adds later comes after.
 */
export function firstVersions(id: string, count: number, now = Date.now()): string[] {
  const secondsAgo = count + (createHash('sha256').update(id).digest().readUInt32BE() % SPREAD_SECONDS);
  return Array.from({ length: count }, (_, index) => versionAt(now - (secondsAgo - index) * 1000));
}
