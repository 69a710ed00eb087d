'use client';

// Written from the platform's API table alone. It must compile and work without knowing this starter.
import { useCallback, useEffect, useState } from 'react';
import { useModuleApi } from '@/hooks/useModuleApi';
import { useNats } from '@/hooks/useNats';
import { navigateShell, useShellAuth } from '@/lib/shell-auth';

interface Note {
  id: string;
  text: string;
}

export default function ContractPage() {
  const { user, supabase, organizationId, isAuthenticated, isLoading } = useShellAuth();
  const api = useModuleApi();
  const { query, insert, update, remove } = api;
  const [notes, setNotes] = useState<Note[]>([]);
  const [draft, setDraft] = useState('');
  const [result, setResult] = useState('');

  const { connected, subscribe, publish } = useNats();
  const [events, setEvents] = useState<string[]>([]);

  useEffect(() => {
    const record = ({ subject, data }: { subject: string; data: unknown }) =>
      setEvents((before) => [...before, `${subject.split('.').at(-1)} ${JSON.stringify(data)}`]);
    const unsubscribes = [subscribe('telemetry', record), subscribe('modules', record)];
    return () => unsubscribes.forEach((unsubscribe) => unsubscribe());
  }, [subscribe]);

  const load = useCallback(
    () =>
      query('platform_notes')
        .select('id, text')
        .order('text')
        .then(({ data, error }) => (error ? setResult(error.message) : setNotes(data))),
    [query],
  );
  useEffect(() => void load(), [load]);

  async function write(request: PromiseLike<{ error: { message: string } | null }>) {
    const { error } = await request;
    setResult(error?.message ?? 'saved');
    if (!error) await load();
  }

  async function askClient() {
    const { count } = await query('platform_notes').select('*', { count: 'exact', head: true });
    const direct = await api.supabase
      .from('platform_notes')
      .select('text')
      .eq('organization_id', api.organizationId);
    const organizations = await supabase.rpc('mymodule_organization_ids');
    const current = await supabase.auth.getUser();
    const { session } = (await supabase.auth.getSession()).data;
    const refresh = await supabase.auth.refreshSession().catch((error: Error) => error.message);
    const isMember = organizations.data?.includes(organizationId);
    setResult(
      [count, direct.data?.length, isMember, current.data.user?.email, session?.user.email, refresh].join(
        ' ',
      ),
    );
  }

  return (
    <div className="grid gap-4">
      <h1>Contract</h1>
      <p data-testid="auth">{isLoading ? 'loading' : isAuthenticated ? user?.email : 'signed out'}</p>
      <p data-testid="organization">{organizationId}</p>
      <input aria-label="Draft" value={draft} onChange={(event) => setDraft(event.target.value)} />
      <button onClick={() => write(insert('platform_notes', { text: draft }))}>Insert</button>
      <button onClick={() => write(update('platform_notes', { text: draft }, { id: notes[0]?.id }))}>
        Update
      </button>
      <button onClick={() => write(remove('platform_notes', { id: notes[0]?.id }))}>Remove</button>
      <button onClick={askClient}>Use the client</button>
      <button onClick={() => navigateShell('/admin/settings')}>Leave</button>
      <button onClick={() => publish(`modules.my-module.${organizationId}.said`, draft)}>Publish</button>
      <p data-testid="connected">{String(connected)}</p>
      <p data-testid="events">{events.join('; ')}</p>
      <output data-testid="result">{result}</output>
      <ul data-testid="notes">
        {notes.map((note) => (
          <li key={note.id}>{note.text}</li>
        ))}
      </ul>
    </div>
  );
}
