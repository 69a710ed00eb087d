'use client';

// In the shapes that the platform's documentation teaches.
import { useEffect, useState } from 'react';
import { useModuleApi } from '@/hooks/useModuleApi';
import { useNats } from '@/hooks/useNats';
import { NATS_SUBJECTS, WS_CHANNELS, type WsChannel } from '@/lib/nats-events';
import { useShellAuth, type ShellAuthContextType } from '@/lib/shell-auth';
import { navigateShell, navigateToModules } from '@/lib/shell-navigation';

const CHANNEL: WsChannel = WS_CHANNELS.ALERTS;

function Alerts({ auth }: { auth: ShellAuthContextType }) {
  const { subscribe } = useNats();
  const [heard, setHeard] = useState('');
  useEffect(() => subscribe(CHANNEL, ({ subject }) => setHeard(subject)), [subscribe]);
  return <p>{heard === NATS_SUBJECTS.alertCreated(auth.organizationId ?? '') && 'A new alert'}</p>;
}

export default function Page() {
  const auth = useShellAuth();
  const { user, supabase, isAuthenticated, isLoading } = useShellAuth();
  const { insert, update, remove } = useModuleApi();
  const [result, setResult] = useState('');
  if (isLoading) return <p>Loading</p>;
  if (!isAuthenticated) return <button onClick={navigateToModules}>Signed out</button>;

  async function write(data: Record<string, unknown>, filters: Record<string, unknown>, table: string) {
    await insert('mymodule_items', data);
    await insert('mymodule_items', [data]);
    await update('mymodule_items', { ...data, location: 'Hall' }, filters);
    await update('mymodule_items', data, filters);
    await insert(table, { text: 'A note' });
    const items = await supabase.from('mymodule_items').select('name, location').eq('name', 'Drill');
    const notes = await supabase.from('platform_notes').select('text');
    const { data: removed } = await remove('mymodule_items', filters);
    setResult(`${items.data?.[0]?.location} ${notes.data?.[0]?.text} ${removed?.length}`);
  }

  return (
    <main>
      <h1>{user.email}</h1>
      <button onClick={() => write({ name: 'Drill' }, { name: 'Drill' }, 'platform_notes')}>Write</button>
      <button onClick={() => navigateShell('/admin/settings')}>Settings</button>
      <button onClick={navigateToModules}>Modules</button>
      <output>{result}</output>
      <Alerts auth={auth} />
    </main>
  );
}
