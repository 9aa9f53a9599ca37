// Each takes the path of a module, and gives it as one minified ES module for a browser.
import { dirname } from 'node:path';
import { nodeResolve } from '@rollup/plugin-node-resolve';
import { build, transform } from 'esbuild';
import { rollup } from 'rollup';
import { build as buildWithVite } from 'vite';

export const bundlers = {
  async esbuild(entry) {
    const { outputFiles } = await build({
      entryPoints: [entry],
      bundle: true,
      minify: true,
      format: 'esm',
      platform: 'browser',
      write: false,
      logLevel: 'silent',
    });
    return outputFiles[0].text;
  },

  // Rollup has no minifier of its own.
  async rollup(entry) {
    const plugins = [nodeResolve({ browser: true })];
    const bundle = await rollup({ input: entry, plugins, logLevel: 'silent' });
    const { output } = await bundle.generate({ format: 'es' });
    return (await transform(output[0].code, { minify: true, format: 'esm' })).code;
  },

  // As an application: a library's build keeps its white space.
  async vite(entry) {
    const { output } = await buildWithVite({
      root: dirname(entry),
      configFile: false,
      logLevel: 'silent',
      build: { write: false, rolldownOptions: { input: entry, preserveEntrySignatures: 'strict' } },
    });
    return output[0].code;
  },
};
