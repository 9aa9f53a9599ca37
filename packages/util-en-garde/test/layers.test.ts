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

test('imports point one way', () => {
  const layerOf = (path) => LAYERS.indexOf(path.split(sep)[0]);
  const imports = readdirSync(SOURCE, { recursive: true, encoding: 'utf8' })
    .filter((file) => file.endsWith('.ts') && file.includes(sep))
    .flatMap((file) =>
      [...readFileSync(join(SOURCE, file), 'utf8').matchAll(/from '(\.[^']+)'/g)].map(
        ([, path]) => [file, join(dirname(file), path)],
      ),
    );
  expect(imports.length).toBeGreaterThan(300);
  expect(imports.filter(([from, to]) => layerOf(to) < 0 || layerOf(to) > layerOf(from))).toEqual(
    [],
  );
});
