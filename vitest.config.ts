import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: { include: ['{plugin,runtime}/**/*.test.ts'], testTimeout: 60_000 },
});
