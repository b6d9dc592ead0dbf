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

/** Anything a reader might start a scroll with. */
export const READER_INPUT = 'wheel touchmove pointerdown keydown';

export function onReaderInput(listener: () => void): Stop {
  return listen(window, READER_INPUT, listener);
}

export function stopAll(...stops: (Stop | undefined)[]): Stop {
  return () => {
    for (const stop of stops.splice(0)) stop?.();
  };
}
