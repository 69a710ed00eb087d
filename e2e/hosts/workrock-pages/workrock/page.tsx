'use client';

import { useShell } from '@/hooks/useShell';
import { useWorkrock } from '@/hooks/useWorkrock';

export default function WorkrockPage() {
  const workrock = useWorkrock();
  const { getToken } = useShell();
  return (
    <>
      <h1>Workrock</h1>
      <output className="wrap-anywhere">{JSON.stringify(workrock)}</output>
      {workrock.isAuthorized && <button onClick={() => getToken(workrock.token)}>It was refused</button>}
    </>
  );
}
