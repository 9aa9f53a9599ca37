import { execFile } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { promisify } from 'node:util';
import { expect, it } from 'vitest';

const folder = new URL('..', import.meta.url);
const timeout = 60_000;
const examples = readdirSync(folder).filter((file) => file.endsWith('.ts'));

/** Runs the compiled example. It rejects unless that exits 0. */
function run(example) {
  const compiled = `dist/${example.replace(/\.ts$/, '.js')}`;
  return promisify(execFile)(process.execPath, [compiled], { cwd: folder, timeout });
}

it.each(examples)('%s prints something and exits 0', { timeout }, async (example) => {
  expect((await run(example)).stdout).not.toBe('');
});

it('the main job decodes, encodes and explains a drifted response', { timeout }, async () => {
  const { stdout, stderr } = await run('github.ts');
  expect(stderr).toBe('');
  expect(stdout.replace(/127\.0\.0\.1:\d+/, 'server')).toMatchInlineSnapshot(`
    "util-en-garde: decode with axios, and encode again
      octokit-fixture-org/hello-world: 42 stars, since 2017
      #13 Test issue 13, by octokit-fixture-user-a on Tue, 10 Oct 2017 16:00:00 GMT
      #12 Test issue 12, by octokit-fixture-user-a on Tue, 10 Oct 2017 16:00:00 GMT
      #11 Test issue 11, by octokit-fixture-user-a on Tue, 10 Oct 2017 16:00:00 GMT
      closed and encoded: {"number":13,"title":"Test issue 13","user":{"login":"octokit-fixture-user-a"},"state":"closed","created_at":"2017-10-10T16:00:00.000Z","closed_at":"2024-05-01T12:00:00.000Z"}

    en-garde-guards: narrow a value as it is
      found: Sesame seeds split without a pop!
      found: The doors don’t open

    decode-utils: from a response to a value, or to an error
      200 /repos/octokit-fixture-org/hello-world: { id: 1000n }
      404 /repos/octokit-fixture-org/missing: Not Found

    A response that has drifted
      reported to monitoring: ResponseDecodeError
      Repository has 4 issues in the 200 response from http://server/drifted/repos/octokit-fixture-org/hello-world
        owner: expected User, received null (line 1, column 132)
        visibility: expected one of "public", "private", "internal", received string (line 1, column 4456)
        default_branch: missing, expected string (line 1, column 1)
        stargazers_count: expected safe integer, received string (line 1, column 4081)
    "
  `);
});
