export type Stop = () => void;

/** Listens for space-separated event types. By default in the capture phase, which sees every scroll. */
export function listen<Type extends Event>(
  target: EventTarget,
  types: string,
  listener: (event: Type) => void,
  options: AddEventListenerOptions = { capture: true, passive: true },
): Stop {
  const list = types.split(' ');
  for (const type of list) target.addEventListener(type, listener as EventListener, options);
  return () => {
    for (const type of list) target.removeEventListener(type, listener as EventListener, options);
  };
}

/**
 * Listens for anything that a reader might start a scroll with. A listener for `wheel` would silence
 * those that the page has for `mousewheel` on the same target, by which older libraries scroll. So we
 * take that name where there is one, on three targets, since the page's listeners may silence ours.
 */
export function onReaderInput(listener: () => void): Stop {
  const wheel = 'onmousewheel' in window ? 'mousewheel' : 'wheel';
  return stopAll(
    listen(window, 'touchmove pointerdown keydown', listener),
    ...[window, document, document.documentElement].map((each) => listen(each, wheel, listener)),
  );
}

export function stopAll(...stops: (Stop | undefined)[]): Stop {
  return () => {
    for (const stop of stops.splice(0)) stop?.();
  };
}
