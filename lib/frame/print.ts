/** The browser's own Print takes the page around the frame, and of the module only what is in sight. */
export function printFrameOnShortcut() {
  addEventListener('keydown', (event) => {
    const { key, ctrlKey, metaKey, shiftKey, altKey } = event;
    const isShortcut = key === 'p' && (ctrlKey || metaKey) && !shiftKey && !altKey;
    if (!isShortcut || event.defaultPrevented || parent === window) return;
    // A sandbox without allow-modals ignores `print`, and the browser's own is then left to run.
    const takeOver = () => event.preventDefault();
    addEventListener('beforeprint', takeOver);
    print();
    removeEventListener('beforeprint', takeOver);
  });
}
