import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';

const source = (path: string): string => fileURLToPath(new URL(`src/${path}`, import.meta.url));

export default defineConfig({
  resolve: {
    alias: [
      { find: /^util-en-garde$/, replacement: source('index.ts') },
      { find: /^util-en-garde\/compile$/, replacement: source('compile.ts') },
      { find: /^util-en-garde\/(json|json-schema|strings)$/, replacement: source('$1/index.ts') },
    ],
  },
  test: {
    isolate: false,
    testTimeout: 60_000,
    coverage: { include: ['src/**/*.ts'] },
    projects: [
      { extends: true, test: { name: 'interpreted' } },
      { extends: true, test: { name: 'compiled', setupFiles: 'test/compile-everything.ts' } },
    ],
  },
});
