import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { build, type BuildOptions } from 'esbuild';

/** How each target's usual tools resolve packages. */
const TARGETS = {
  browser: { platform: 'browser' },
  node: { platform: 'node' },
  workerd: { platform: 'browser', conditions: ['workerd', 'worker', 'browser'] },
} satisfies Record<string, BuildOptions>;

export interface Bundle {
  code: string;
  /** The files that went into it. */
  inputs: string[];
}

/** Bundles a module of a folder into its bundles/, under the same name. */
export async function bundle(
  folder: string,
  entry: string,
  target: keyof typeof TARGETS,
): Promise<Bundle> {
  const outfile = join(folder, 'bundles', entry);
  const { metafile, warnings } = await build({
    ...TARGETS[target],
    absWorkingDir: folder,
    entryPoints: [entry],
    outfile,
    bundle: true,
    format: 'esm',
    metafile: true,
  });
  if (warnings.length > 0) throw new Error(`Bundling ${entry}: ${warnings[0].text}`);
  return { code: readFileSync(outfile, 'utf8'), inputs: Object.keys(metafile.inputs) };
}
