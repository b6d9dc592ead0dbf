import { useEffect, useState, useSyncExternalStore } from 'react';
import { listen } from '../../../core/listen.ts';

const onScroll = (listener: () => void) => listen(window, 'scroll', listener, { passive: true });

/** The window's `scrollY`. */
export function useScrollPosition(): number {
  return useSyncExternalStore(
    onScroll,
    () => window.scrollY,
    () => 0,
  );
}

/** The way that the window last moved; `up` until it has. */
export function useScrollDirection(): 'up' | 'down' {
  const [direction, setDirection] = useState<'up' | 'down'>('up');
  useEffect(() => {
    let lastY = window.scrollY;
    return onScroll(() => {
      if (window.scrollY !== lastY) setDirection(window.scrollY > lastY ? 'down' : 'up');
      lastY = window.scrollY;
    });
  }, []);
  return direction;
}
