// Runs turbo without telemetry. A script, because `NAME=value command` does not work on Windows.
import { createRequire } from 'node:module';

process.env.TURBO_TELEMETRY_DISABLED = '1';
createRequire(import.meta.url)('turbo/bin/turbo');
