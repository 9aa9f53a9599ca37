import { fileURLToPath } from 'node:url';
import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';
import { expect, test } from 'vitest';

const PERSON = `
  import { eg } from 'util-en-garde';
  export const Person = eg.object({
    firstName: eg.string,
    lastName: eg.string.optional,
    address: eg.object({ street: eg.string, zip: eg.number }),
    nicknames: eg.array(eg.string).optional,
    color: eg.union([eg.literal('red'), eg.literal('blue')]),
  });`;

/** Bundles the built package, which a file in its own folder can import by name. */
async function bundle(contents: string, options = {}): Promise<string> {
  const { outputFiles } = await build({
    stdin: { contents, resolveDir: fileURLToPath(new URL('..', import.meta.url)) },
    bundle: true,
    minify: true,
    format: 'esm',
    write: false,
    tsconfigRaw: {},
    ...options,
  });
  return outputFiles[0].text;
}

const GENERATES_CODE = /\b(Function|eval)\(/;

test("a browser bundle of the README's Person stays under its ceiling, io-ts included", async () => {
  expect(gzipSync(await bundle(PERSON), { level: 9 }).length).toBeLessThanOrEqual(25_600);
});

test.each([
  ['a browser', {}],
  ['a Worker', { conditions: ['workerd', 'worker', 'node'] }],
])('no entry but compile generates code in %s', async (_, options) => {
  const entries = ['', '/json', '/json-schema', '/strings'].map(
    (path, index) => `export * as entry${index} from 'util-en-garde${path}';`,
  );
  expect(await bundle(entries.join('\n'), options)).not.toMatch(GENERATES_CODE);
  expect(await bundle("export * from 'util-en-garde/compile'", options)).toMatch(GENERATES_CODE);
});

test('a bundle for Node keeps the compiler', async () => {
  expect(await bundle(PERSON, { platform: 'node', conditions: ['module'] })).toMatch(
    GENERATES_CODE,
  );
});
