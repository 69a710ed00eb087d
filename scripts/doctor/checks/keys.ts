import { TABLE_PREFIX } from '../../../dev/backend/schema';
import type { Check } from '../check';
import { failed, passed, type Finding } from '../finding';
import { isSafeForSecrets, type Settings } from '../settings';
import { askerFor, describe, lacksTable, tablePath } from '../supabase';

/** PostgREST says that this is missing only once the key and the token have been accepted. */
export const ABSENT_TABLE = tablePath(`${TABLE_PREFIX}no_such_table`);

async function judgeKeys(settings: Settings): Promise<Finding> {
  const { supabaseUrl, problem, sourceOf } = settings;
  if (problem) {
    const [variable = ''] = problem.match(/[A-Z]+_[A-Z_]+/) ?? [];
    return failed(problem, sourceOf(variable));
  }
  const urlSource = sourceOf('NEXT_PUBLIC_SUPABASE_URL');
  if (!isSafeForSecrets(supabaseUrl)) return failed('NEXT_PUBLIC_SUPABASE_URL must use https.', urlSource);

  const ask = askerFor(settings);
  const auth = await ask('/auth/v1/settings');
  if (auth.status === 401) {
    const message = `${supabaseUrl} refuses NEXT_PUBLIC_SUPABASE_ANON_KEY (${describe(auth)}). Use this project’s publishable key.`;
    return failed(message, sourceOf('NEXT_PUBLIC_SUPABASE_ANON_KEY'));
  }
  if (!auth.isOk || !Object(auth.body).external) {
    const message = `There is no Supabase Auth at ${supabaseUrl} (${describe(auth)}). Use the project’s URL, with no path.`;
    return failed(message, urlSource);
  }
  const data = await ask(ABSENT_TABLE);
  if (!lacksTable(data))
    return failed(`The Data API answers ${describe(data)}. Turn it on, for the schema public.`, urlSource);
  return passed(`Auth and the Data API at ${supabaseUrl} take the publishable key.`);
}

export const checkKeys: Check = async function* (facts) {
  const finding = await judgeKeys(facts.settings);
  if (finding.status === 'passed') facts.askAnonymously = askerFor(facts.settings);
  yield finding;
};
