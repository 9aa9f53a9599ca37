import { createRequire } from 'node:module';
import { fileURLToPath } from 'node:url';
import { gzipSync } from 'node:zlib';
import { nodeResolve } from '@rollup/plugin-node-resolve';
import { build, transform } from 'esbuild';
import { rollup } from 'rollup';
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

/** The same with Rollup, whose output esbuild only minifies. */
async function rollUp(contents: string): Promise<string> {
  const input = fileURLToPath(new URL('../entry.js', import.meta.url));
  const entry = {
    name: 'entry',
    resolveId: (id) => (id === input ? id : null),
    load: (id) => (id === input ? contents : null),
  };
  const plugins = [entry, nodeResolve({ browser: true })];
  const bundled = await rollup({ input, plugins, logLevel: 'silent' });
  const { output } = await bundled.generate({ format: 'es' });
  return (await transform(output[0].code, { minify: true, format: 'esm' })).code;
}

const load = (code) =>
  import(`data:text/javascript;base64,${Buffer.from(code).toString('base64')}`);

const GENERATES_CODE = /\b(Function|eval)\(/;

test("a browser bundle of the README's Person stays under its ceiling, io-ts included", async () => {
  expect(gzipSync(await bundle(PERSON), { level: 9 }).length).toBeLessThanOrEqual(29_900);
});

test("Rollup drops the builders that the README's Person does not use, and it still works", async () => {
  const code = await rollUp(PERSON);
  expect(gzipSync(code, { level: 9 }).length).toBeLessThanOrEqual(22_400);
  expect(code).not.toMatch(/Standard Schema's validate|LazyType/);

  const { Person } = await load(code);
  const person = { firstName: 'Ada', address: { street: 'High St', zip: 1 }, color: 'red' };
  expect(Person.assertDecode(person)).toBe(person);
  expect(() => Person.assertDecode({ ...person, color: 'green' })).toThrow('color: expected');
});

test('eg is a plain object in Node and for esbuild, and has the same members for Rollup', async () => {
  const program = "export { eg } from 'util-en-garde';";
  const { eg } = createRequire(import.meta.url)('util-en-garde');
  for (const plain of [eg, (await load(await bundle(program))).eg]) {
    expect(Object.getOwnPropertyDescriptor(plain, 'object')).toMatchObject({ writable: true });
  }
  const { eg: namespace } = await load(await rollUp(program));
  expect(new Set(Object.keys(namespace))).toEqual(new Set(Object.keys(eg)));
  expect([namespace.null.name, namespace.undefined.name]).toEqual(['null', 'undefined']);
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
