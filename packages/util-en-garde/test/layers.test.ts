import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join, sep } from 'node:path';
import { fileURLToPath } from 'node:url';
import { expect, test } from 'vitest';

const SOURCE = fileURLToPath(new URL('../src', import.meta.url));

// Lowest first. A folder may import those before it.
const LAYERS =
  'issues engine codec builders checks conversions io-ts derive reporters json-schema json strings'.split(
    ' ',
  );

const STATEMENT = /^(?:import|export) (type )?[^;']*from '(\.[^']+)\.js'/gm;

/** Every import between files in folders, those of types included. */
const imports = readdirSync(SOURCE, { recursive: true, encoding: 'utf8' })
  .filter((file) => file.endsWith('.ts') && file.includes(sep))
  .flatMap((from) =>
    [...readFileSync(join(SOURCE, from), 'utf8').matchAll(STATEMENT)].map(([, type, path]) => ({
      from,
      to: join(dirname(from), `${path}.ts`),
      isTypeOnly: type !== undefined,
    })),
  );

const inEngine = imports.filter(({ from }) => from.startsWith('engine'));

/** The imports that lie on a circle, or between two. */
function circular(all: typeof imports): typeof imports {
  const [importing, imported] = [all.map(({ from }) => from), all.map(({ to }) => to)];
  const left = all.filter(({ from, to }) => imported.includes(from) && importing.includes(to));
  return left.length === all.length ? left : circular(left);
}

test('imports point one way between folders', () => {
  const layerOf = (path) => LAYERS.indexOf(path.split(sep)[0]);
  expect(imports.length).toBeGreaterThan(300);
  expect(imports.filter(({ from, to }) => layerOf(to) < 0 || layerOf(to) > layerOf(from))).toEqual(
    [],
  );
});

test('no files of the engine import each other in a circle, apart from the types of shape, node and run', () => {
  const core = ['shape.ts', 'node.ts', 'run.ts'].map((file) => join('engine', file));
  const isAllowed = ({ from, to, isTypeOnly }) =>
    isTypeOnly && core.includes(from) && core.includes(to);
  const found = circular(inEngine);
  expect(found.filter((link) => !isAllowed(link))).toEqual([]);
  expect(found).not.toEqual([]);
});

test('nothing in the engine imports its compiler', () => {
  const isCompiler = (path) => path.startsWith(join('engine', 'compiler'));
  expect(inEngine.filter(({ from, to }) => isCompiler(to) && !isCompiler(from))).toEqual([]);
});
