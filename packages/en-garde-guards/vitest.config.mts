import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    // The tests in test/package start compilers and linters.
    testTimeout: 60_000,
    coverage: { include: ['src/**/*.ts'] },
  },
});
