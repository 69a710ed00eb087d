import { TABLE_PREFIX } from '../../../dev/backend/schema';
import { readClaims } from '../../../lib/shell/claims';
import { NEEDS_USER, type Check } from '../check';
import { failed, passed, skipped } from '../finding';
import { fileOf } from '../schema';
import { describe, functionPath, rowsOf, tablePath } from '../supabase';

const FUNCTION = `${TABLE_PREFIX}roles`;
const KNOWN_WORDS = ['owner', 'admin', 'member', 'viewer'];

const listed = (words: string[]) => [...new Set(words)].sort().join(', ');

export const checkRoles: Check = async function* ({ user, schema }) {
  if (!user) return yield skipped(NEEDS_USER);
  const file = fileOf(schema, FUNCTION);
  const answer = await user.ask(functionPath(FUNCTION));
  if (!answer.isOk) return yield failed(`${FUNCTION}() answers ${describe(answer)}.`, file);
  const roles = rowsOf<{ role: string }>(answer).map(({ role }) => role);
  if (!roles.length) return yield skipped('Needs the user’s organizations.');

  const query = { user_id: `eq.${readClaims(user.token).sub}` };
  const memberships = rowsOf<{ role?: unknown }>(
    await user.ask(tablePath('organization_members'), { query }),
  );
  const words = memberships.flatMap(({ role }) => (role ? String(role).toLowerCase() : []));
  const unknown = words.filter((word) => !KNOWN_WORDS.includes(word));
  if (unknown.length && roles.every((role) => role === 'member')) {
    const advice = `If that is meant, try a user with another role. If not, add the word to ${FUNCTION}().`;
    return yield failed(
      `The platform calls this user "${listed(unknown)}", which is read as member. ${advice}`,
      file,
    );
  }
  // Any other role than the default can only have been read from the platform.
  if (words.length || roles.some((role) => role !== 'member'))
    return yield passed(`The user’s role: ${listed(roles)}.`);
  if (memberships.some((membership) => !('role' in membership))) {
    return yield skipped(
      `organization_members has no role column, so everyone is a member. If roles are kept elsewhere, adapt ${FUNCTION}().`,
    );
  }
  yield skipped(
    'The user is a member, as everyone would be if no role were found. Try an admin or a viewer.',
  );
};
