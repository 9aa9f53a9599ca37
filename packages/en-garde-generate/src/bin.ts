#!/usr/bin/env node
import { runCommand } from './command/run.js';

// A reader such as `head` may close the pipe early, which is no failure of ours.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') throw error;
});

void runCommand(process.argv.slice(2)).then((status) => {
  process.exitCode = status;
});
