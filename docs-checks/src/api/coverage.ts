import ts from 'typescript-api';
import { examplesOf } from '../pages/blocks.js';
import { type Page, tokensOf } from '../pages/page.js';
import { openEditor } from './editor.js';
import { declarationOf, type PublicName, resolve } from './names.js';

/** The declarations that a module uses. An import alone is not a use. */
function usesOf(file: ts.SourceFile, checker: ts.TypeChecker): string[] {
  const uses: string[] = [];
  const visit = (node: ts.Node): void => {
    if (ts.isImportDeclaration(node)) return;
    if (ts.isIdentifier(node) || ts.isStringLiteral(node)) {
      const symbol = checker.getSymbolAtLocation(node);
      if (symbol) uses.push(declarationOf(resolve(checker, symbol)));
    }
    ts.forEachChild(node, visit);
  };
  visit(file);
  return uses;
}

/** The inline code and the headings of a page: where its text names things. */
function mentionsOf({ text }: Page): string {
  return tokensOf(text)
    .flatMap(({ token }) =>
      token.type === 'codespan' || token.type === 'heading' ? token.text : [],
    )
    .join('\n');
}

/** The names that no page both speaks of in its text and uses in a code block. */
export function undocumented(names: PublicName[], pages: Page[]): PublicName[] {
  const examples = pages.flatMap(examplesOf);
  const { checker, files } = openEditor(examples.map(({ code }) => code));
  const manual = pages.map((page) => ({
    mentions: mentionsOf(page),
    uses: files.flatMap((file, id) =>
      examples[id].path === page.path ? usesOf(file, checker) : [],
    ),
  }));
  // `Codec` and `ObjectCodec` each declare some members, and one entry serves both.
  const written = ({ label }: PublicName) =>
    label === 'default' ? 'eg' : label.replace(/.*#/, '.');
  const keyOf = (name: PublicName) => `${name.packageName} ${written(name)}`;
  const hasEntry = (name: PublicName) => {
    const words = written(name).replace(/^\./, '').replace('.', '\\.');
    const mention = new RegExp(`(?<!\\w)${words}(?!\\w)`);
    return manual.some(
      ({ mentions, uses }) => mention.test(mentions) && uses.includes(name.declaration),
    );
  };
  const documented = new Set(names.filter(hasEntry).map(keyOf));
  return names.filter((name) => !documented.has(keyOf(name)));
}
