import { useLocale, useMessages } from '@/hooks/useAppearance';
import { PAGE_SIZE } from '@/lib/data/paging';
import { commonMessages } from '../messages';
import { IconButton } from './Button';

interface PagerProps {
  shown: { rows: unknown[]; total: number; page: number };
  /** Tells it from the other pagers on the page. */
  label?: string;
  onPage: (page: number) => void;
}

export function Pager({ shown: { rows, total, page }, label, onPage }: PagerProps) {
  const t = useMessages(commonMessages);
  const locale = useLocale();
  const lastPage = Math.ceil(total / PAGE_SIZE) - 1;
  const targets = { first: 0, previous: page - 1, next: page + 1, last: lastPage };
  const number = (value: number) => value.toLocaleString(locale);

  return (
    <nav
      aria-label={label ? `${t.pages.label}: ${label}` : t.pages.label}
      className="flex items-center text-muted"
    >
      <p aria-live="polite" className="mr-auto">
        {t.range(number(page * PAGE_SIZE + 1), number(page * PAGE_SIZE + rows.length), number(total))}
      </p>
      {lastPage > 0 &&
        (['first', 'previous', 'next', 'last'] as const).map((move) => (
          <IconButton
            key={move}
            icon={move}
            label={t.pages[move]}
            disabled={targets[move] === page || targets[move] < 0 || targets[move] > lastPage}
            onClick={() => onPage(targets[move])}
          />
        ))}
    </nav>
  );
}
