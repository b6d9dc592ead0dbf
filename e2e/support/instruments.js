/** Run before a page's scripts: counts what they leave running, and what they ask of the browser. */
export function instrument() {
  const live = { listeners: new Set(), observers: new Set() };
  const calls = { frames: 0, timers: 0, scans: 0 };
  const wrap = (owner, name, before) => {
    const original = owner[name];
    owner[name] = function (...parts) {
      // Only the page's own scripts count, not the test's.
      if (/\/(midday-[\w-]+|dist\/.+)\.js/.test(new Error().stack)) before.apply(this, parts);
      return original.apply(this, parts);
    };
  };
  const matching = (target, type, listener, options) =>
    [...live.listeners].find(
      (entry) =>
        entry.target === target &&
        entry.type === type &&
        entry.listener === listener &&
        entry.capture === !!options?.capture,
    );
  wrap(EventTarget.prototype, 'addEventListener', function (type, listener, options) {
    if (matching(this, type, listener, options)) return;
    live.listeners.add({ target: this, type, listener, capture: !!options?.capture });
  });
  wrap(EventTarget.prototype, 'removeEventListener', function (...parts) {
    live.listeners.delete(matching(this, ...parts));
  });
  for (const { prototype } of [ResizeObserver, MutationObserver, IntersectionObserver]) {
    wrap(prototype, 'observe', function () {
      live.observers.add(this);
    });
    wrap(prototype, 'disconnect', function () {
      live.observers.delete(this);
    });
  }
  wrap(window, 'requestAnimationFrame', () => calls.frames++);
  wrap(window, 'setTimeout', () => calls.timers++);
  wrap(window, 'setInterval', () => calls.timers++);
  wrap(Document.prototype, 'querySelectorAll', () => calls.scans++);
  window.running = () => ({ listeners: live.listeners.size, observers: live.observers.size });
  window.takeCalls = () => {
    const taken = { ...calls };
    Object.assign(calls, { frames: 0, timers: 0, scans: 0 });
    return taken;
  };
}
