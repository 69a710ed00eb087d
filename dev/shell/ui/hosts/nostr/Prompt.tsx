import { useStore } from '../../state';
import { prompt } from './wallet';

export function Prompt() {
  const { open } = useStore(prompt);
  if (!open) return null;
  const answer = (isAllowed: boolean) => {
    prompt.set({ open: undefined });
    open.answer(isAllowed);
  };
  return (
    <div role="alertdialog" aria-label={open.title} className="sheet prompt">
      <h2>{open.title}</h2>
      <pre tabIndex={0}>{open.detail}</pre>
      <div>
        <button onClick={() => answer(true)}>Allow</button>{' '}
        <button onClick={() => answer(false)}>Decline</button>
      </div>
    </div>
  );
}
