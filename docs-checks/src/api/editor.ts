import { join } from 'node:path';
import ts from 'typescript-api';
import { workspace } from '../repository.js';

const options: ts.CompilerOptions = {
  target: ts.ScriptTarget.ES2022,
  module: ts.ModuleKind.Node16,
  strict: true,
  types: [],
};
const parsedFiles = ts.createDocumentRegistry();

export interface Editor {
  service: ts.LanguageService;
  checker: ts.TypeChecker;
  files: ts.SourceFile[];
}

/** What a user's editor knows once these modules are open beside the built packages. */
export function openEditor(modules: string[]): Editor {
  const pathOf = (id: number) => join(workspace, `${id}.mts`).replaceAll('\\', '/');
  const texts = new Map(modules.map((text, id) => [pathOf(id), text]));
  const host: ts.LanguageServiceHost = {
    ...ts.sys,
    useCaseSensitiveFileNames: () => ts.sys.useCaseSensitiveFileNames,
    getCompilationSettings: () => options,
    getDefaultLibFileName: ts.getDefaultLibFilePath,
    getScriptFileNames: () => [...texts.keys()],
    getScriptVersion: (path) => texts.get(path) ?? '',
    getScriptSnapshot: (path) =>
      ts.ScriptSnapshot.fromString(texts.get(path) ?? ts.sys.readFile(path) ?? ''),
  };
  const service = ts.createLanguageService(host, parsedFiles);
  const program = service.getProgram()!;
  const files = [...texts.keys()].map((path) => program.getSourceFile(path)!);
  return { service, checker: program.getTypeChecker(), files };
}
