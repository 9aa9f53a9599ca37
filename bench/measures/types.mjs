// Type instantiations for a program of codecs. The libraries' programs differ only in their import.
import { spawnSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { declarations } from '../data/declarations.mjs';
import { PACKAGES } from '../libraries/packages.mjs';

// The expected error proves that the type has not collapsed to `any`.
const declareAndUse = ({ name, code, value }) => `
export const ${name} = ${code};
export type ${name} = TypeFromCodec<typeof ${name}>;
export const sample${name}: ${name} = ${JSON.stringify(value)};
export const read${name} = (input: unknown): ${name} => ${name}.assertDecode(input);
// @ts-expect-error
export const wrong${name}: symbol = read${name}(null);`;

const compilerOptions = { strict: true, noEmit: true, module: 'node16', types: [] };

export function measure({ program }, { library, folder }) {
  const header = `import { eg, type TypeFromCodec } from '${PACKAGES[library]}';`;
  writeFileSync(
    join(folder, 'models.cts'),
    [header, ...declarations(program).map(declareAndUse)].join('\n'),
  );
  writeFileSync(
    join(folder, 'tsconfig.json'),
    JSON.stringify({ compilerOptions, files: ['models.cts'] }),
  );

  const typescript = dirname(createRequire(import.meta.url).resolve('typescript/package.json'));
  const flags = ['--extendedDiagnostics', '--singleThreaded', '--skipLibCheck'];
  const { status, stdout, stderr } = spawnSync(
    process.execPath,
    [join(typescript, 'bin/tsc'), '--project', folder, ...flags],
    { encoding: 'utf8' },
  );
  if (status !== 0) throw new Error(`tsc failed: ${stdout}${stderr}`);
  return Number(/^Instantiations:\s+(\d+)/m.exec(stdout)[1]);
}
