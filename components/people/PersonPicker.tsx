import { useEffect, useEffectEvent, useState } from 'react';
import { useLocale, useMessages } from '@/hooks/useAppearance';
import { useDebounced } from '@/hooks/useDebounced';
import { usePeople, usePerson } from '@/hooks/usePeople';
import { foldText } from '@/lib/columns/text/fold';
import { isUuid } from '@/lib/ids/uuid';
import { MOST_FOUND, type Person } from '@/lib/people/person';
import { useShellState } from '@/lib/shell/provider';
import { MAX_SEARCH_LENGTH } from '@/lib/tables/list-state';
import type { InputProps } from '@/lib/tables/table';
import { explainError } from '../error-messages';
import { Combobox, hasFocus, PAUSE_MS } from '../ui/Combobox';
import { Avatar } from './Avatar';
import { peopleMessages } from './messages';
import { usePersonName } from './usePersonName';

interface PersonPickerProps extends Partial<InputProps> {
  /** Its label has this id with `-label` after it. */
  id: string;
  /** A person's id or, until one is picked, the text that was typed to find them. */
  value: string;
  placeholder?: string;
  /** Whether the user is called "Me", as in a filter. */
  saysMe?: boolean;
  onChange: (value: string) => void;
  /** The user has left the field, and its text names nobody. */
  onLeftUnpicked?: () => void;
}

/** The one person whose whole email, or else whole name, is this text. */
function findExact(people: Person[], text: string) {
  const having = (key: 'email' | 'name') =>
    people.filter((person) => foldText(person[key] ?? '') === foldText(text));
  return [having('email'), having('name')].find(({ length }) => length === 1)?.[0];
}

/**
 * Picks one of the organization's members, however many it has, by searching on the server.
 * @example <PersonPicker id="approver" value={value} onChange={setValue} />
 */
export function PersonPicker({
  id,
  value,
  placeholder,
  saysMe,
  onChange,
  onLeftUnpicked,
  ...aria
}: PersonPickerProps) {
  const t = useMessages(peopleMessages);
  const locale = useLocale();
  const userId = useShellState().user?.id;
  const [picked, setPicked] = useState<Person>();
  const [isOpen, setIsOpen] = useState(false);
  // The text that was entered or left before its matches had come.
  const [finished, setFinished] = useState<string>();

  const pickedId = isUuid(value) ? value : undefined;
  const typed = pickedId ? '' : value.trim().slice(0, MAX_SEARCH_LENGTH);
  const search = useDebounced(typed, PAUSE_MS);
  const found = usePeople(search, { enabled: isOpen || !!typed });
  const isCurrent = search === typed && found.isSuccess && !found.isPlaceholderData;
  const { data: user } = usePerson(isOpen ? userId : undefined);
  const stored = usePersonName(picked?.id === pickedId ? undefined : pickedId);

  // The user comes first, since most rows are given to oneself.
  const offersUser = user && (!typed || (saysMe && foldText(t.me).startsWith(foldText(typed))));
  const matches = found.data ?? [];
  const people = offersUser ? [user, ...matches.filter((person) => person.id !== userId)] : matches;

  function pick(person: Person) {
    setPicked(person);
    setFinished(undefined);
    setIsOpen(false);
    onChange(person.id);
  }

  const settle = useEffectEvent(() => {
    const person = isCurrent ? findExact(matches, typed) : undefined;
    if (person) pick(person);
    else if (!hasFocus(id)) onLeftUnpicked?.();
  });
  const isAnswered = finished === typed && (isCurrent || found.isError);
  useEffect(() => {
    if (isAnswered) queueMicrotask(settle);
  }, [isAnswered]);

  function shownText() {
    if (!pickedId) return value;
    if (saysMe && pickedId === userId) return t.me;
    return picked?.id === pickedId ? picked.name : stored.name;
  }

  function status() {
    if (found.error) return explainError(found.error, locale);
    if (!isCurrent) return t.loading;
    if (!people.length) return t.none;
    return matches.length === MOST_FOUND ? t.more : undefined;
  }

  const renderPerson = (person: Person) => (
    <span className="flex items-center gap-2">
      <Avatar person={person} />
      <span className="grid">
        <span className="truncate">{saysMe && person.id === userId ? t.me : person.name}</span>{' '}
        {person.email !== person.name && <span className="truncate text-xs text-muted">{person.email}</span>}
      </span>
    </span>
  );

  return (
    <div className="person-picker relative">
      <Combobox
        {...aria}
        id={id}
        value={shownText()}
        placeholder={placeholder ?? t.search}
        items={people}
        isSearching={!!typed}
        isCurrent={isCurrent}
        isOpen={isOpen}
        status={status()}
        textOf={({ name }) => name}
        renderItem={renderPerson}
        onOpenChange={setIsOpen}
        onChange={(text) => {
          setFinished(undefined);
          onChange(text);
        }}
        onFocus={({ currentTarget }) => {
          setFinished(undefined);
          currentTarget.select();
        }}
        onPick={pick}
        onFinish={() => typed && setFinished(typed)}
      />
      {pickedId && <Avatar person={picked?.id === pickedId ? picked : stored.person} />}
    </div>
  );
}
