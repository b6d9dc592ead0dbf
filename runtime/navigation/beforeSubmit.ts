import { listen, stopAll, type Stop } from '../core/listen.ts';

const doNothing = () => {};

/** Calls back before the browser reads the URL that a form is sent to. */
export function beforeSubmit(listener: () => void): Stop {
  const { prototype } = HTMLFormElement;
  const { submit } = prototype;
  // This method fires no event in time.
  function wrapper(this: HTMLFormElement) {
    listener();
    submit.call(this);
  }
  prototype.submit = wrapper;

  const onSubmit = () => listener();
  // The event does not leave a shadow tree, but the reader's input does.
  function listenInTree(input: Event) {
    const tree = (input.composedPath()[0] as Node).getRootNode?.();
    if (tree instanceof ShadowRoot) tree.addEventListener('submit', onSubmit, true);
  }

  return stopAll(
    listen(window, 'submit', listener),
    listen(window, 'click keydown', listenInTree),
    () => {
      // Shadow trees keep their listener, and the page may have wrapped the wrapper. Neither must keep anything alive.
      listener = doNothing;
      if (prototype.submit === wrapper) prototype.submit = submit;
    },
  );
}
