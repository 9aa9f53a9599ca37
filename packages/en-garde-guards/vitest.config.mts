import { defineConfig } from 'vitest/config';

// The tests in test/package start compilers and linters.
export default defineConfig({ test: { testTimeout: 60_000 } });
