import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['{plugin,runtime,scripts}/**/*.test.{ts,js}'],
    testTimeout: 60_000,
    // The default leaves a core idle, which on two cores is half of them.
    maxWorkers: '100%',
    maxConcurrency: 3,
  },
});
