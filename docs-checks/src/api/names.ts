import ts from 'typescript-api';
import { openEditor } from './editor.js';
import { type Entry, entries } from './entries.js';

/** An export, a member of `eg`, or a member of a codec or a guard. */
export interface PublicName extends Entry {
  /** As a user writes it: `parseJson`, `eg.object`, `Codec#optional`. */
  label: string;
  /** A module whose last word is a use of the name. A member that is a function is called. */
  use: string;
  /** Where it is declared. Two uses are of one name if they lead here. */
  declaration: string;
  /** Whether it is io-ts's or fp-ts's, so that its hover text is not ours to write. */
  foreign: boolean;
}

const withMembers = /^(Codec|ObjectCodec|NewtypeCodec|Guard)$/;

export function resolve(checker: ts.TypeChecker, symbol: ts.Symbol): ts.Symbol {
  return symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
}

export function declarationOf(symbol: ts.Symbol): string {
  const first = symbol.declarations?.[0];
  return first ? `${first.getSourceFile().fileName}:${first.pos}` : '';
}

function namesOf(entry: Entry, module: ts.Symbol, checker: ts.TypeChecker): PublicName[] {
  const named = (label: string, use: string, symbol: ts.Symbol): PublicName => {
    const declaration = declarationOf(symbol);
    return { ...entry, label, use, declaration, foreign: declaration.includes('/node_modules/') };
  };
  const member = (label: string, owner: string, symbol: ts.Symbol): PublicName => {
    const access = /^\w+$/.test(symbol.name) ? `.${symbol.name}` : `['${symbol.name}']`;
    const call = checker.getTypeOfSymbol(symbol).getCallSignatures().length > 0 ? '()' : '';
    return named(label + symbol.name, owner + access + call, symbol);
  };
  return checker.getExportsOfModule(module).flatMap((exported) => {
    const { name } = exported;
    const symbol = resolve(checker, exported);
    const imported = `import { ${name} as it } from '${entry.specifier}';\n`;
    const isValue = symbol.flags & ts.SymbolFlags.Value;
    const itself = named(name, imported + (isValue ? 'it' : 'type It = it'), symbol);

    if (name === 'eg') {
      const members = checker.getTypeOfSymbol(symbol).getProperties();
      return [itself, ...members.map((m) => member('eg.', `${imported}it`, m))];
    }
    if (!withMembers.test(name)) return itself;
    const members = checker.getDeclaredTypeOfSymbol(symbol).getProperties();
    const instance = `${imported}declare const instance: it<any>;\ninstance`;
    const all = members.map((m) => member(`${name}#`, instance, m));
    return [itself, ...all.filter(({ foreign }) => !foreign)];
  });
}

/** Every name that the built packages give a user. */
export function readPublicNames(): PublicName[] {
  const { checker, files } = openEditor(entries.map(({ specifier }) => `import '${specifier}';`));
  return entries.flatMap((entry, index) => {
    const { moduleSpecifier } = files[index].statements[0] as ts.ImportDeclaration;
    const names = namesOf(entry, checker.getSymbolAtLocation(moduleSpecifier)!, checker);
    // This entry repeats io-ts's types for the compiler's use. No person imports them from it.
    const isForCompiler = entry.specifier.endsWith('/type-helpers');
    return names.filter(({ foreign }) => !(foreign && isForCompiler));
  });
}
