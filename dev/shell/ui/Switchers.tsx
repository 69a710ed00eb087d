import { ACCOUNTS, emailOf, type Account } from '../../backend/accounts';
import { identity, signOut, switchAccount } from './session';
import { config, settings, useStore } from './state';

export function Switchers() {
  const { user, org } = useStore(settings);
  const { email } = useStore(identity);

  if (!config.isLocal) {
    return (
      <>
        <label>
          Organization
          <input
            size={36}
            placeholder="Paste its UUID"
            value={org}
            onChange={(event) => settings.set({ org: event.target.value.trim() })}
          />
        </label>
        {email && <button onClick={signOut}>Sign out {email}</button>}
      </>
    );
  }

  const isListed = config.organizations.some(({ id }) => id === org);
  const unlisted = { id: org, name: org.slice(0, 8) || 'None' };
  const organizations = isListed ? config.organizations : [...config.organizations, unlisted];
  return (
    <>
      <label>
        User
        <select value={user} onChange={(event) => switchAccount(event.target.value as Account)}>
          {Object.keys(ACCOUNTS).map((account) => (
            <option key={account} value={account}>
              {emailOf(account)}
            </option>
          ))}
        </select>
      </label>
      <label>
        Organization
        <select value={org} onChange={(event) => settings.set({ org: event.target.value })}>
          {organizations.map(({ id, name }) => (
            <option key={id} value={id}>
              {name}
            </option>
          ))}
        </select>
      </label>
    </>
  );
}
