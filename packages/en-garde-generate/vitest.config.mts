import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';

export default defineConfig({
  resolve: {
    alias: { 'en-garde-generate': fileURLToPath(new URL('src/index.ts', import.meta.url)) },
  },
  test: {
    testTimeout: 120_000,
    coverage: { include: ['src/**/*.ts'] },
    // Node loads the built packages, as it does for users, so there is one copy of each class.
    server: { deps: { external: [/packages\/(util-en-garde|decode-utils)\//] } },
  },
});
