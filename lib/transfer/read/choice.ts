import { labelOf } from '../../tables/labels';
import type { Field } from '../../tables/table';
import { fold } from './words';

const YES = ['yes', 'y', 'true', 't', 'tak', 'prawda', '1', 'x', 'on', '✓', '✔'];
const NO = ['no', 'n', 'false', 'f', 'nie', 'falsz', '0', 'off'];

/** Without case, accents, the gaps between words or a closing full stop. Signs stay: A+ is not A-. */
const loosen = (text: string) =>
  fold(text)
    .replace(/(?<=\p{L})[\s_-]+(?=[\p{L}\d])/gu, '')
    .replace(/\.$/, '');

export function findYesOrNo(text: string): boolean | undefined {
  const word = loosen(text);
  if (YES.includes(word)) return true;
  return NO.includes(word) ? false : undefined;
}

/** The one choice that a text names, by its value or by a label in any language. */
export function findChoice({ choices = [], choiceLabels }: Field, text: string): string | undefined {
  if (choices.includes(text)) return text;
  const loose = loosen(text);
  const namesOf = (choice: string) => Object.values(choiceLabels[choice] ?? { en: labelOf(choice) });
  const exact = choices.filter((choice) => namesOf(choice).includes(text));
  const found = exact.length
    ? exact
    : choices.filter((choice) => [choice, ...namesOf(choice)].map(loosen).includes(loose));
  return found.length === 1 ? found[0] : undefined;
}
