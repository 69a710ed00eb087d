'use client';

// The platform's documented design: ask on mount, setSession, then query Supabase from the browser.
import { createClient } from '@supabase/supabase-js';
import { useEffect, useState } from 'react';
import { io } from 'socket.io-client';

export default function Page() {
  const [rows, setRows] = useState<{ id: string; name: string }[]>([]);

  useEffect(() => {
    const supabase = createClient(
      process.env.NEXT_PUBLIC_SUPABASE_URL!,
      process.env.NEXT_PUBLIC_SUPABASE_ANON_KEY!,
    );
    const organizationId = new URLSearchParams(location.search).get('org_id');

    async function receive({ source, data }: MessageEvent) {
      if (source !== parent || data?.type !== 'AUTH_SESSION') return;
      await supabase.auth.setSession(data.payload);
      io(process.env.NEXT_PUBLIC_WS_URL!, {
        auth: { token: data.payload.access_token, organizationId },
        transports: ['websocket'],
      });
      const items = supabase.from('mymodule_items').select().eq('organization_id', organizationId);
      setRows((await items.order('created_at', { ascending: false }).limit(50)).data ?? []);
    }
    addEventListener('message', receive);
    parent.postMessage({ type: 'REQUEST_AUTH_SESSION' }, '*');
    return () => removeEventListener('message', receive);
  }, []);

  return (
    <table>
      <tbody>
        {rows.map(({ id, name }) => (
          <tr key={id}>
            <td>{name}</td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}
