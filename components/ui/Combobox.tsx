import { useCombobox } from 'downshift';
import { useState, type FocusEvent, type ReactNode } from 'react';
import { flushSync } from 'react-dom';
import { useFloating } from '@/hooks/useFloating';
import type { InputProps } from '@/lib/tables/table';
import { Input } from './Field';
import { Icon } from './Icon';

/** How long typing has to pause before a picker searches. */
export const PAUSE_MS = 150;

export const hasFocus = (id: string) => document.activeElement?.id === id;

/**
 * Downshift reports a change from an effect, and React draws such a change later. On a busy page the next key would
 * come first, and Enter would pick the match that was highlighted before an arrow key.
 */
const beforeNextKey = (update: () => void) => queueMicrotask(() => flushSync(update));

interface ComboboxProps<Item> extends Partial<InputProps> {
  /** Its label has this id with `-label` after it. */
  id: string;
  /** The input's text. */
  value: string;
  placeholder: string;
  items: Item[];
  /** Whether the text is a search, and not the name of what has been picked. */
  isSearching: boolean;
  /** False while `items` are still those of an earlier text. */
  isCurrent: boolean;
  isOpen: boolean;
  /** Under the list. */
  status?: string;
  textOf: (item: Item) => string;
  renderItem: (item: Item) => ReactNode;
  onOpenChange: (isOpen: boolean) => void;
  onChange: (text: string) => void;
  onFocus?: (event: FocusEvent<HTMLInputElement>) => void;
  onPick: (item: Item) => void;
  /** The user has left the field, or has pressed Enter before the text's matches had come. */
  onFinish: () => void;
}

/** An input with a list of the matches that a server finds for its text. The pickers are made of it. */
export function Combobox<Item extends { id: string }>({
  id,
  value,
  items,
  isSearching,
  isCurrent,
  isOpen,
  status,
  textOf,
  renderItem,
  onOpenChange,
  onChange,
  onFocus,
  onPick,
  onFinish,
  ...inputAttributes
}: ComboboxProps<Item>) {
  const [highlighted, setHighlighted] = useState(-1);
  // Enter takes the best match, unless the user has moved to another.
  const highlightedIndex = highlighted < 0 && isSearching && items.length ? 0 : highlighted;
  const list = useFloating(isOpen);

  const { getInputProps, getMenuProps, getItemProps } = useCombobox<Item>({
    items,
    isOpen,
    inputId: id,
    labelId: `${id}-label`,
    inputValue: value,
    selectedItem: null,
    highlightedIndex,
    onHighlightedIndexChange: (changes) => beforeNextKey(() => setHighlighted(changes.highlightedIndex)),
    itemToString: (item) => (item ? textOf(item) : ''),
    // An open list takes the focus, so it must not open after a scanner's Tab has moved on.
    onIsOpenChange: (changes) => beforeNextKey(() => onOpenChange(changes.isOpen && hasFocus(id))),
    onSelectedItemChange({ type, selectedItem }) {
      // Leaving the field is not a choice.
      if (selectedItem && type !== useCombobox.stateChangeTypes.InputBlur)
        beforeNextKey(() => onPick(selectedItem));
    },
  });

  const inputProps = getInputProps({
    onChange({ currentTarget }) {
      onOpenChange(true);
      onChange(currentTarget.value);
    },
    onFocus,
    onBlur() {
      onOpenChange(false);
      onFinish();
    },
    onKeyDown(event) {
      const isTooEarly = event.key === 'Enter' && isOpen && !isCurrent;
      if (isTooEarly) {
        event.preventDefault();
        onFinish();
      }
      // With the list closed, Escape is for the dialog around the picker.
      if (isTooEarly || (event.key === 'Escape' && !isOpen))
        Object.assign(event, { preventDownshiftDefault: true });
    },
  });

  return (
    <div className="relative [&_input]:pr-9">
      <Input {...inputProps} {...inputAttributes} />
      <Icon name="open" className="pointer-events-none absolute top-2.5 right-3 text-muted" />
      <div
        ref={list}
        hidden={!isOpen}
        className="card fixed z-10 flex w-max max-w-[min(24rem,80vw)] flex-col overflow-hidden floating"
      >
        <ul {...getMenuProps()} className="max-h-56 overflow-y-auto p-1 empty:p-0">
          {isOpen &&
            items.map((item, index) => (
              <li
                key={item.id}
                {...getItemProps({ item, index })}
                className={`cursor-pointer rounded-lg px-2 py-2 ${index === highlightedIndex ? 'bg-raised' : ''}`}
              >
                {renderItem(item)}
              </li>
            ))}
        </ul>
        <p role="status" className="px-3 py-2 text-xs text-muted empty:hidden">
          {isOpen && status}
        </p>
      </div>
    </div>
  );
}
