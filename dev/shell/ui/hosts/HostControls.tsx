import { Fragment, useEffect, useState } from 'react';
import type { Protocol } from '../../../../embed/protocol';
import { setFault } from '../session';
import { config, currentEmbed, useStore } from '../state';

/** What a host other than Insolitum can do: set the theme and language, show toasts, and sign in and out. */
export function HostControls({ protocol }: { protocol: Protocol }) {
  const { embed, loads } = useStore(currentEmbed);
  const [toast, setToast] = useState('');

  useEffect(() => {
    const listeners = [
      embed?.on('toast', ({ message }) => setToast(message)),
      embed?.on('signIn', () => setFault('signed-out', false)),
      embed?.on('signOut', () => setFault('signed-out', true)),
    ];
    return () => listeners.forEach((listener) => listener?.off());
  }, [embed]);

  // The kit sets the theme and language only for a host that builds the frame's address.
  const setsAppearance = protocol.address !== undefined;
  return (
    <fieldset className="faults">
      <legend>Playing {config.host}</legend>
      {setsAppearance && (
        <Fragment key={loads}>
          <label>
            Light theme
            <input
              type="checkbox"
              role="switch"
              onChange={({ target }) => embed?.setTheme(target.checked ? 'light' : 'dark')}
            />
          </label>
          <label>
            Polish
            <input
              type="checkbox"
              role="switch"
              onChange={({ target }) => embed?.setLocale(target.checked ? 'pl' : 'en')}
            />
          </label>
        </Fragment>
      )}
      <p role="status">{toast}</p>
    </fieldset>
  );
}
