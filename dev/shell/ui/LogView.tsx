import type { ReactNode } from 'react';
import type { createLog } from './log';
import { useStore } from './state';

interface LogViewProps {
  title: string;
  log: ReturnType<typeof createLog>;
  children?: ReactNode;
}

export function LogView({ title, log, children }: LogViewProps) {
  const { entries } = useStore(log.store);
  return (
    <section className="log">
      <header>
        <h2>{title}</h2>
        <button aria-label={`Clear ${title}`} onClick={() => log.store.set({ entries: [] })}>
          Clear
        </button>
      </header>
      {children}
      <ol aria-label={title} tabIndex={0}>
        {entries.map(({ id, time, label, text }) => (
          <li key={id}>
            <time>{time}</time> <b>{label}</b> <code>{text}</code>
          </li>
        ))}
      </ol>
    </section>
  );
}
