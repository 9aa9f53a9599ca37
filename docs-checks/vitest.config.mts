import { defineConfig } from 'vitest/config';

// With `update: 'none'`, a missing API report is a failure, and is not quietly written.
export default defineConfig({ test: { isolate: false, testTimeout: 120_000, update: 'none' } });
