/** `next dev` refuses its scripts and styles to a frame with no origin, so the usual screen for that cannot show. */
export function explainMissingOrigin() {
  if (origin !== 'null') return;
  addEventListener('DOMContentLoaded', () => {
    document.body.textContent = 'The module cannot start. Add allow-same-origin to the frame’s sandbox.';
  });
}
