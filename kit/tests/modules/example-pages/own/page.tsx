'use client';

// A page as an author might write it, with none of the starter's parts.
import dynamic from 'next/dynamic';
import Link from 'next/link';
import { useState } from 'react';

const Chart = dynamic(() => import('./Chart'), { ssr: false });

export default function OwnPage() {
  const [note, setNote] = useState('');
  const [showsChart, setShowsChart] = useState(false);
  const [count, setCount] = useState(0);
  const [sent, setSent] = useState<string[]>([]);
  return (
    <>
      <h1>Own page</h1>
      <label>
        Note
        <textarea value={note} onChange={({ target }) => setNote(target.value)} />
      </label>
      <output data-testid="note">{note}</output>
      <input aria-label="Secret" type="password" />
      <button data-opens="chart" onClick={() => setShowsChart(true)}>
        Show the chart
      </button>
      {showsChart && <Chart />}

      <button onClick={() => setCount(count + 1)}>Count</button>
      <p data-testid="count">
        {count % 2 === 1 && <b>Odd: </b>}
        Pressed {count} times
        {count === 0 && ', so far'}
      </p>

      <form
        onSubmit={(event) => {
          event.preventDefault();
          setSent([...sent, String(new FormData(event.currentTarget).get('word'))]);
        }}
      >
        <input name="word" aria-label="Word" required />
      </form>
      <output data-testid="sent">{sent.join()}</output>
      <form action="/about">
        <button>Post</button>
      </form>
      <Link href="/about" prefetch={false}>
        Read more
      </Link>
    </>
  );
}
