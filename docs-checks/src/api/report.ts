import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Extractor, ExtractorConfig, ExtractorLogLevel } from '@microsoft/api-extractor';
import ts from 'typescript-api';
import { inFolder } from '../examples/folder.js';
import { workspace } from '../repository.js';

const compilerOptions = { strict: true, target: 'es2022', module: 'node16', types: [] };
const silent = { default: { logLevel: ExtractorLogLevel.None } };

/** The declaration file that a user's compiler finds for an entry point. */
export function declarationsOf(specifier: string): string {
  const importer = join(workspace, 'user.cts');
  const found = ts.resolveModuleName(specifier, importer, { module: ts.ModuleKind.Node16 }, ts.sys);
  if (!found.resolvedModule) throw new Error(`${specifier} has no declarations. Is it built?`);
  return found.resolvedModule.resolvedFileName;
}

function extract(file: string, folder: string): string {
  const config = ExtractorConfig.prepare({
    configObject: {
      projectFolder: folder,
      mainEntryPointFilePath: file,
      newlineKind: 'lf',
      compiler: { overrideTsconfig: { compilerOptions, files: [file] }, skipLibCheck: true },
      apiReport: {
        enabled: true,
        includeForgottenExports: true,
        reportFileName: 'report',
        reportFolder: folder,
        reportTempFolder: join(folder, 'draft'),
      },
      messages: { extractorMessageReporting: silent, tsdocMessageReporting: silent },
    },
    configObjectFullPath: undefined,
    packageJsonFullPath: join(workspace, 'package.json'),
  });
  Extractor.invoke(config, { localBuild: true, messageCallback: (note) => (note.handled = true) });
  return readFileSync(join(folder, 'report.api.md'), 'utf8');
}

/** A declaration file's exports and the types that they reach, sorted and without comments. */
export function reportOf(file: string): string {
  const [, code] = inFolder((folder) => extract(file, folder)).split(/^```.*$/m);
  return `${code.replaceAll(/^ *\/\/.*\n/gm, '').trim()}\n`;
}
