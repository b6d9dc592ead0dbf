// Each host's site in fixtures/current, and the commands that its own manual gives.
const vite = { build: 'vite build', dev: 'vite dev --port $PORT' };

export const HOSTS = [
  {
    name: 'Nuxt',
    site: 'nuxt',
    build: 'nuxt build',
    serve: 'node .output/server/index.mjs',
    dev: 'nuxt dev --port $PORT',
    activeClass: 'here',
  },
  {
    name: 'Next',
    site: 'next',
    build: 'next build',
    serve: 'next start -H localhost',
    dev: 'next dev -H localhost',
    isUnseen: true,
  },
  {
    name: 'Astro, static',
    site: 'astro',
    build: 'astro build',
    serve: 'astro preview --port $PORT',
    dev: 'astro dev --port $PORT',
  },
  {
    name: 'Astro, on demand',
    site: 'astro',
    build: 'astro build --config server.config.js',
    serve: 'node dist/server/entry.mjs',
    dev: 'astro dev --config server.config.js --port $PORT',
    streams: true,
  },
  {
    name: 'React Router',
    site: 'react-router',
    replacesEntry: true,
    build: 'react-router build',
    serve: 'react-router-serve build/server/index.js',
    dev: 'react-router dev --port $PORT',
    streams: true,
  },
  {
    name: 'TanStack Start',
    site: 'tanstack',
    ...vite,
    serve: 'vite preview --port $PORT',
    streams: true,
  },
  { name: 'SvelteKit', site: 'sveltekit', ...vite, serve: 'node build', streams: true },
  {
    name: 'A backend',
    site: 'backend',
    replacesEntry: true,
    ...vite,
    serve: 'node server.js',
    dev: 'node server.js --dev',
    isUnseen: true,
    isPlain: true,
  },
];
