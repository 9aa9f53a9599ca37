import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';

export default defineConfig({
  resolve: { alias: { 'decode-utils': fileURLToPath(new URL('src/index.ts', import.meta.url)) } },
  test: {
    testTimeout: 30_000,
    coverage: { include: ['src/**/*.ts'] },
    // axios would send loopback requests to a proxy that the environment names.
    env: { no_proxy: '127.0.0.1' },
    // Node loads the built packages, as it does for users, so there is one copy of each class.
    server: { deps: { external: [/packages\/(util-en-garde|en-garde-guards)\//] } },
  },
});
