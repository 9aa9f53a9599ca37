import { execFile } from 'node:child_process';
import { promisify } from 'node:util';
import { expect, it } from 'vitest';

const options = { cwd: new URL('..', import.meta.url), timeout: 60_000 };

it(
  'the generated codecs read, and explain, what the server sends',
  { timeout: 60_000 },
  async () => {
    const { stdout } = await promisify(execFile)(process.execPath, ['dist/generated.js'], options);
    expect(stdout).toContain('200: octokit-fixture-org/hello-world, since 2017\n  404: Not Found');
    expect(stdout).toContain('stargazers_count: expected number, received string');
  },
);
