import { isAbsolute, join } from 'node:path';
import { rollup } from 'rollup';

/**
 * Writes a package's ES modules as a few CommonJS files, one for each entry and one for each set
 * of modules that entries share. Node spends longer finding a small file than running it.
 */
export async function joinModules(entries) {
  const build = await rollup({
    input: Object.fromEntries(entries.map((entry) => [entry, join('dist/esm', `${entry}.js`)])),
    external: (specifier, importer) =>
      importer !== undefined && !specifier.startsWith('.') && !isAbsolute(specifier),
    treeshake: false,
    onwarn(warning) {
      // The engine's modules call each other, but none does so while loading.
      if (!['CIRCULAR_DEPENDENCY', 'EMPTY_BUNDLE'].includes(warning.code))
        throw new Error(warning.message);
    },
  });
  await build.write({
    dir: 'dist/cjs',
    format: 'cjs',
    chunkFileNames: 'shared/[name].js',
    esModule: true,
    exports: 'named',
    interop: 'esModule',
    generatedCode: { preset: 'es2015', symbols: false },
    externalLiveBindings: false,
    minifyInternalExports: false,
  });
}
