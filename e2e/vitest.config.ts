import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['test/**/*.test.ts'],
    globalSetup: 'harness/global-setup.ts',
    reporters: 'verbose',
    maxWorkers: 2,
    // An install from git fetches a toolchain and builds.
    testTimeout: 600_000,
    hookTimeout: 600_000,
  },
});
