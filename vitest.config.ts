import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: { include: ['{plugin,runtime,scripts}/**/*.test.{ts,js}'], testTimeout: 60_000 },
});
