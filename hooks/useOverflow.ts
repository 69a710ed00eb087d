import { useLayoutEffect, useState, type RefObject } from 'react';

// In pixels. Two tabs that are closer read as one.
const MIN_GAP = 12;

/**
 * The indexes of the tabs that do not fit whole in their bar. The bar's styles lay the tabs out, and keep the current
 * one in sight above its neighbours. This only reads the result, so nothing moves when React starts.
 */
export function useOverflow(bar: RefObject<HTMLElement | null>, current: number, count: number) {
  const [overflow, setOverflow] = useState<number[]>([]);
  useLayoutEffect(() => {
    const element = bar.current!;
    const tabs = [...element.querySelectorAll('[data-tab]')];

    function measure() {
      const boxes = tabs.map((tab) => tab.getBoundingClientRect());
      const limitOf = (index: number) =>
        index < current ? boxes[current]!.left - MIN_GAP : element.getBoundingClientRect().right;
      // Half a pixel allows for rounding.
      const isCut = (index: number) => index !== current && boxes[index]!.right > limitOf(index) + 0.5;
      setOverflow([...boxes.keys()].filter(isCut));
    }

    measure();
    const observer = new ResizeObserver(measure);
    for (const observed of [element, ...tabs]) observer.observe(observed);
    return () => observer.disconnect();
  }, [bar, current, count]);
  return overflow;
}
