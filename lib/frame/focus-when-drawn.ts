/**
 * Focuses an element that a change of state is about to draw. After an `await`, the next frame can come before React
 * has drawn it, so a few frames are looked at.
 */
export function focusWhenDrawn(parent: Element | null, selector: string, frames = 5) {
  requestAnimationFrame(() => {
    const element = parent?.querySelector<HTMLElement>(selector);
    if (element) element.focus();
    else if (frames > 1) focusWhenDrawn(parent, selector, frames - 1);
  });
}
