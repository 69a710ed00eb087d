import type { CSSProperties } from 'react';
import { useLocale, useTheme } from '@/hooks/useAppearance';
import { useRecovery } from '@/hooks/useRecovery';
import { defineMessages } from '@/lib/appearance';
import { commonMessages } from './messages';

const messages = defineMessages({
  en: { title: 'The module has stopped', help: 'If it happens again, contact support.' },
  pl: { title: 'Moduł przestał działać', help: 'Jeśli to się powtórzy, skontaktuj się z pomocą.' },
});

// The layout's stylesheet may have gone with it, and to import that here would send it twice with every page.
const STYLES = {
  body: {
    margin: 0,
    background: 'var(--canvas, Canvas)',
    color: 'var(--ink, CanvasText)',
    font: '0.875rem/1.6 Inter, system-ui, sans-serif',
  },
  main: { display: 'grid', gap: '0.75rem', maxWidth: '28rem', margin: 'auto', padding: '6rem 1rem' },
  title: { margin: 0, fontSize: '1.25rem', fontWeight: 600 },
  actions: { display: 'flex', flexWrap: 'wrap', gap: '0.5rem' },
  button: {
    padding: '0.4rem 0.875rem',
    border: '1px solid var(--line, GrayText)',
    borderRadius: '0.5rem',
    background: 'var(--surface, Canvas)',
    font: 'inherit',
    cursor: 'pointer',
  },
} satisfies Record<string, CSSProperties>;

/** After an error on the server, the page has none of the inline scripts. */
function load(page: string) {
  if ('frameReload' in globalThis) frameReload.reload(page);
  else if (page === location.href) location.reload();
  else location.replace(page);
}

/** In place of the whole page, when the root layout has failed. It can count on no provider. */
export function CrashScreen({ error }: { error: Error }) {
  const locale = useLocale();
  const theme = useTheme();
  const { isRecovering } = useRecovery(error);
  const [t, common] = [messages[locale], commonMessages[locale]];
  const openFirstPage = () => load(new URL(`/${location.search}`, location.href).href);

  return (
    <html lang={locale} data-theme={theme} style={{ colorScheme: theme }}>
      <body style={STYLES.body}>
        <title>{t.title}</title>
        <main hidden={isRecovering}>
          <div role="alert" style={STYLES.main}>
            <h1 style={STYLES.title}>{t.title}</h1>
            <div>{t.help}</div>
            <div style={STYLES.actions}>
              <button type="button" style={STYLES.button} onClick={() => load(location.href)}>
                {common.retry}
              </button>
              <button type="button" style={STYLES.button} onClick={openFirstPage}>
                {common.firstPage}
              </button>
            </div>
          </div>
        </main>
      </body>
    </html>
  );
}
