// Type instantiations for 300 object codecs. The two programs differ only in their import.
import { spawnSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { apiModels } from '../data/models.mjs';
import { samples } from '../data/sample.mjs';
import { PACKAGES } from '../libraries/packages.mjs';
import { translate } from '../schema/translate.mjs';

const source = {
  string: () => 'eg.string',
  number: () => 'eg.number',
  boolean: () => 'eg.boolean',
  literals: ({ values }) => `eg.union([${values.map((v) => `eg.literal('${v}')`).join(', ')}])`,
  optional: (inner) => `${inner}.optional`,
  nullable: (inner) => `eg.union([${inner}, eg.null])`,
  array: (item) => `eg.array(${item})`,
  object(props) {
    const lines = Object.entries(props).map(([key, codec]) => `${key}: ${codec}`);
    return `eg.object({ ${lines.join(', ')} })`;
  },
};

// The expected error proves that the type has not collapsed to `any`.
const declareAndUse = (schema, index) => `
export const Model${index} = ${translate(schema, source)};
export type Model${index} = TypeFromCodec<typeof Model${index}>;
export const sample${index}: Model${index} = ${JSON.stringify(samples(schema, 1)[0])};
export const read${index} = (input: unknown): Model${index} => Model${index}.assertDecode(input);
// @ts-expect-error
export const id${index}: number = read${index}(null).id;`;

const compilerOptions = { strict: true, noEmit: true, module: 'node16', types: [] };

export function measure(_case, { library, folder }) {
  const header = `import { eg, type TypeFromCodec } from '${PACKAGES[library]}';`;
  writeFileSync(join(folder, 'models.cts'), [header, ...apiModels().map(declareAndUse)].join('\n'));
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
