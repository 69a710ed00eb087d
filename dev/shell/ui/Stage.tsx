import { useEffect, useRef } from 'react';
import manifest from '../../../module.json' with { type: 'json' };
import { mount } from '../../embed/mount';
import { messageLog } from './log';
import { currentSession, identity } from './session';
import { config, goTo, hasFault, settings, useStore } from './state';

const SLOW_ANSWER_MS = 6000;

async function getToken() {
  if (hasFault('slow')) await new Promise((resolve) => setTimeout(resolve, SLOW_ANSWER_MS));
  const session = hasFault('silent') ? null : await currentSession();
  return session && { token: session.access_token, refreshToken: session.refresh_token };
}

/** The module's frame. Leaving the route removes it, as the real Shell does. */
export function Stage({ isNarrow }: { isNarrow: boolean }) {
  const { org, page, faults } = useStore(settings);
  const { email } = useStore(identity);
  const container = useRef<HTMLDivElement>(null);
  const embed = useRef<ReturnType<typeof mount>>(null);
  const isShortLived = faults.includes('short-lived');

  // A switch takes effect in the open module. This runs before the first mount, so a new frame has to ask.
  useEffect(() => void embed.current?.sendToken(), [email, isShortLived]);

  useEffect(() => {
    const url = new URL(config.moduleUrl + page.replace(/^\/*/, '/'));
    if (org) url.searchParams.set('org_id', org);
    const mounted = (embed.current = mount(container.current!, {
      url: url.href,
      title: manifest.name,
      getToken,
    }));
    mounted.on('traffic', ({ direction, data }) =>
      messageLog.add(direction === 'in' ? 'module → Shell' : 'Shell → module', data),
    );
    mounted.on('navigate', goTo);
    return mounted.unmount;
  }, [org, page]);

  return <div ref={container} className={isNarrow ? 'stage narrow' : 'stage'} />;
}
