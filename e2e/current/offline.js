// Loaded into every host. Some ask a registry for their newest version, and have no switch for that.
const { fetch } = globalThis;

globalThis.fetch = (input, ...rest) => {
  const { protocol, hostname } = new URL(input.url ?? input, 'http://localhost');
  return protocol.startsWith('http') && !/^(localhost|127\.0\.0\.1|\[::1?\])$/.test(hostname)
    ? Promise.reject(new TypeError(`The specs run offline, and do not fetch from ${hostname}.`))
    : fetch(input, ...rest);
};
