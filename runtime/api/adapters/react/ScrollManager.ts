import {
  createContext,
  createElement,
  useCallback,
  useContext,
  useLayoutEffect,
  useState,
  type ReactElement,
  type ReactNode,
} from 'react';
import {
  restoreScroll,
  type ScrollRestorationOptions,
} from '../../../navigation/restoration/restoreScroll.ts';
import { useChildWithRef } from './hooks.ts';

/** What the scrollers under a manager have asked for. They mount before it does. */
interface Scrollers {
  elements: Map<string, Element>;
  windows: number;
}

const ScrollersContext = /* @__PURE__ */ createContext<Scrollers | null>(null);

function useScrollers(name: string): Scrollers {
  const scrollers = useContext(ScrollersContext);
  if (!scrollers) throw new Error(`midday: <${name}> must be inside a <ScrollManager>.`);
  return scrollers;
}

type ManagerProps = Omit<ScrollRestorationOptions, 'window'> & { children?: ReactNode };

export function ScrollManager({ history, sessionKey, timeout, children }: ManagerProps): ReactNode {
  const [scrollers] = useState<Scrollers>(() => ({ elements: new Map(), windows: 0 }));
  useLayoutEffect(() => {
    const options = {
      history,
      sessionKey,
      timeout,
      get window() {
        return scrollers.windows > 0;
      },
    };
    return restoreScroll(options, scrollers.elements);
  }, [scrollers, history, sessionKey, timeout]);
  return createElement(ScrollersContext.Provider, { value: scrollers }, children);
}

/** Has the window restored, and sent to the top or to the hash on a new page. */
export function WindowScroller({ children }: { children?: ReactNode }): ReactNode {
  const scrollers = useScrollers('WindowScroller');
  useLayoutEffect(() => {
    scrollers.windows++;
    return () => void scrollers.windows--;
  }, [scrollers]);
  return children;
}

/** Has its one child restored. A component there must pass `ref` on to its scrolling element. */
export function ElementScroller(props: { scrollKey: string; children: ReactElement }): ReactNode {
  const { scrollKey, children } = props;
  const { elements } = useScrollers('ElementScroller');
  const register = useCallback(
    (element: Element | null) =>
      void (element ? elements.set(scrollKey, element) : elements.delete(scrollKey)),
    [elements, scrollKey],
  );
  return useChildWithRef(children, register);
}
