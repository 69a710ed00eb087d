'use client';

import { useMessages } from '@/hooks/useAppearance';
import { useShell } from '@/hooks/useShell';
import { defineMessages } from '@/lib/appearance';
import { MODULE_ID, MODULE_VERSION } from '@/lib/settings';
import { navigateShell, useShellAuth } from '@/lib/shell-auth';
import { Button } from './ui/Button';
import { PageHeader } from './ui/PageHeader';

const messages = defineMessages({
  en: {
    title: 'About',
    user: 'Signed in as',
    organization: 'Organization',
    module: 'Module',
    marketplace: 'Open the marketplace',
  },
  pl: {
    title: 'Informacje',
    user: 'Konto',
    organization: 'Organizacja',
    module: 'Moduł',
    marketplace: 'Otwórz katalog modułów',
  },
});

export function AboutScreen() {
  const t = useMessages(messages);
  const { user, organizationId } = useShellAuth();
  const { profile, supports } = useShell();
  const facts = [
    [t.user, user?.email ?? profile?.name ?? profile?.email ?? user?.id],
    [t.organization, organizationId],
    [t.module, `${MODULE_ID} ${MODULE_VERSION}`],
  ];

  return (
    <>
      <PageHeader title={t.title}>
        {supports('navigate') && (
          <Button onClick={() => navigateShell('/admin/marketplace')}>{t.marketplace}</Button>
        )}
      </PageHeader>
      <dl className="card divide-y divide-line">
        {facts.map(([label, value]) => (
          <div key={label} className="grid gap-1 px-4 py-3 sm:grid-cols-[12rem_1fr]">
            <dt className="text-muted">{label}</dt>
            <dd className="wrap-anywhere">{value ?? '…'}</dd>
          </div>
        ))}
      </dl>
    </>
  );
}
