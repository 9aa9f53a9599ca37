import ts from 'typescript-api';
import { claimsOf, lineAt, parse } from './claims.js';

/**
 * JavaScript that tells the `checker` of runner.mjs where it is and what it claims.
 * A promise that a top-level statement leaves is awaited, so that its rejection is seen.
 */
export function instrument(code: string): string {
  const source = parse(code);
  const insertions: [position: number, text: string][] = [];
  const wrap = (node: ts.Node, before: string, after: string) =>
    insertions.push([node.getStart(), before], [node.end, after]);

  const claims = claimsOf(source);
  for (const statement of source.statements) {
    // Nothing may come between a function's overloads.
    if (ts.isFunctionDeclaration(statement)) continue;
    wrap(statement, `checker.at(${lineAt(source, statement.getStart())}); `, '');
    if (!ts.isExpressionStatement(statement)) continue;
    if (claims.some(({ expression }) => expression === statement.expression)) continue;
    wrap(statement.expression, 'await (', ')');
  }
  for (const { line, expression, expected } of claims) {
    wrap(expression, `checker.claim(${line}, (`, `), (${expected}\n))`);
  }

  // From the end, so that the positions hold.
  const edited = insertions
    .sort(([a], [b]) => a - b)
    .reduceRight((all, [at, text]) => all.slice(0, at) + text + all.slice(at), code);
  const compilerOptions = { target: ts.ScriptTarget.ES2022, module: ts.ModuleKind.ES2022 };
  return ts.transpileModule(edited, { compilerOptions }).outputText;
}
