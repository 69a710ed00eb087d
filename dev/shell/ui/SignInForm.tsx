import { identity, signIn } from './session';
import { config, useStore } from './state';

export function SignInForm() {
  const { error } = useStore(identity);
  return (
    <form
      className="sheet"
      onSubmit={(event) => {
        event.preventDefault();
        const form = new FormData(event.currentTarget);
        void signIn(String(form.get('email')), String(form.get('password')));
      }}
    >
      <h2>Sign in</h2>
      <p>with an account of {config.supabaseUrl}</p>
      <label>
        Email <input name="email" type="email" autoComplete="username" required />
      </label>
      <label>
        Password <input name="password" type="password" autoComplete="current-password" required />
      </label>
      {error && <p role="alert">{error}</p>}
      <button>Sign in</button>
    </form>
  );
}
