'use client';

import { useEffect, useState } from 'react';
import { useRelays } from '@/hooks/nostr/useRelays';
import { useShellAuth } from '@/lib/shell-auth';

export default function RelaysPage() {
  const relays = useRelays();
  const { isAuthenticated } = useShellAuth();
  const [notes, setNotes] = useState<string[]>([]);
  useEffect(
    () => relays?.subscribe([{ kinds: [1] }], ({ content }) => setNotes((before) => [...before, content])),
    [relays],
  );
  return (
    <>
      <h1>Relays</h1>
      <button
        disabled={!isAuthenticated}
        onClick={() => relays?.publish({ kind: 1, content: 'From the hook', tags: [] })}
      >
        Post
      </button>
      <ul>
        {notes.map((note, index) => (
          <li key={index}>{note}</li>
        ))}
      </ul>
    </>
  );
}
