import { useLayoutEffect, useRef } from 'react';

// In pixels.
const GAP = 4;
const WANTED_HEIGHT = 270;

/**
 * Keeps a `position: fixed` list below its field, or above it where there is more room. Being fixed, it is not cut off
 * by a short dialog around the field. Put the ref on the list, whose parent is the field.
 */
export function useFloating(isOpen: boolean) {
  const ref = useRef<HTMLDivElement>(null);
  // After every render, because a message above the field may have moved it.
  useLayoutEffect(() => {
    if (!isOpen) return;
    const list = ref.current!;

    function place() {
      const { clientWidth, clientHeight } = document.documentElement;
      const { top, bottom, left, width } = list.parentElement!.getBoundingClientRect();
      const roomBelow = clientHeight - bottom;
      const isAbove = roomBelow < WANTED_HEIGHT && top > roomBelow;
      const maxHeight = (isAbove ? top : roomBelow) - 2 * GAP;
      Object.assign(list.style, { top: '0', left: '0', minWidth: `${width}px`, maxHeight: `${maxHeight}px` });
      // Inside a transformed element, such as shadcn's dialog, 0 is that element's corner and not the frame's.
      const atZero = list.getBoundingClientRect();
      list.style.top = `${(isAbove ? top - GAP - atZero.height : bottom + GAP) - atZero.top}px`;
      list.style.left = `${Math.min(left, clientWidth - atZero.width - GAP) - atZero.left}px`;
    }

    place();
    const listening = new AbortController();
    for (const type of ['scroll', 'resize'])
      addEventListener(type, place, { capture: true, signal: listening.signal });
    return () => listening.abort();
  });
  return ref;
}
