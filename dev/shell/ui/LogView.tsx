import type { createLog } from './log';
import { useStore } from './state';

export function LogView({ title, log }: { title: string; log: ReturnType<typeof createLog> }) {
  const { entries } = useStore(log.store);
  return (
    <section className="log">
      <header>
        <h2>{title}</h2>
        <button aria-label={`Clear ${title}`} onClick={() => log.store.set({ entries: [] })}>
          Clear
        </button>
      </header>
      <ol aria-label={title} tabIndex={0}>
        {entries.map(({ id, time, direction, text }) => (
          <li key={id} className={direction}>
            <time>{time}</time> <b>{direction === 'in' ? '→ Shell' : '← Shell'}</b> <code>{text}</code>
          </li>
        ))}
      </ol>
    </section>
  );
}
