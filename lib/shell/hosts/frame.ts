import { askHost, isLocalPath } from '../client';
import { textOf } from '../host';

// An open dialog is out of the flow, and needs this much room around it.
const DIALOG_MARGIN = 64;

/** Reports the content's height whenever it changes. */
export function reportHeight() {
  let reported = 0;
  let viewport = innerHeight;
  let echoes = 0;

  function measure() {
    // The body's children, not its box: that may be as tall as the frame, and would never shrink.
    const flow = [...document.body.children].filter((child) => getComputedStyle(child).position !== 'fixed');
    const dialog = document.querySelector('dialog[open]');
    const bottoms = flow.map((child) => child.getBoundingClientRect().bottom + scrollY);
    const height = Math.ceil(Math.max(...bottoms, dialog ? dialog.scrollHeight + DIALOG_MARGIN : 0));
    // Content sized in vh grows each time the frame does. Such an echo is answered once, and then left alone.
    echoes = innerHeight === viewport ? 0 : echoes + 1;
    viewport = innerHeight;
    if (height === reported || echoes > 1) return;
    reported = height;
    askHost('resize', height);
  }

  const sizes = new ResizeObserver(measure);
  const dialogs = new MutationObserver(measure);
  for (const element of [document.body, ...document.body.children]) sizes.observe(element);
  dialogs.observe(document.body, { subtree: true, attributeFilter: ['open'] });
  // A resize that changed no content must not make the next real change look like an echo.
  function noteViewport() {
    viewport = innerHeight;
  }
  const onResize = () => requestAnimationFrame(() => requestAnimationFrame(noteViewport));
  addEventListener('resize', onResize);
  return () => {
    sizes.disconnect();
    dialogs.disconnect();
    removeEventListener('resize', onResize);
  };
}

/** The host keeps the history. If the frame added entries too, Back would take two presses per page. */
export function followHostRoute(replace: (path: string) => void) {
  const { pushState } = history;
  history.pushState = (...entry) => history.replaceState(...entry);
  const stop = shellBridge.onNotice((type, value) => {
    if (type !== 'route') return;
    const path = textOf(value);
    if (path && isLocalPath(path)) replace(path);
  });
  return () => {
    history.pushState = pushState;
    stop();
  };
}

/** Scrolling down moves the host's page first, until the frame's top meets the top of its window. */
export function handOverScroll() {
  const listening = new AbortController();
  const options = { passive: false, signal: listening.signal };
  let touchY = 0;

  function offer(event: Event, distance: number) {
    const isBelowTop = Number(shellBridge.latestNotices.get('frame-top')) > 0;
    if (distance <= 0 || !isBelowTop || !event.cancelable) return;
    event.preventDefault();
    askHost('scroll', distance);
  }

  function onWheel(event: WheelEvent) {
    const isZooming = event.ctrlKey;
    if (!isZooming) offer(event, event.deltaY);
  }

  function noteTouch({ touches }: TouchEvent) {
    touchY = touches[0]!.screenY;
  }

  function onTouchMove(event: TouchEvent) {
    const previousY = touchY;
    noteTouch(event);
    offer(event, previousY - touchY);
  }

  addEventListener('wheel', onWheel, options);
  addEventListener('touchstart', noteTouch, options);
  addEventListener('touchmove', onTouchMove, options);
  return () => listening.abort();
}
