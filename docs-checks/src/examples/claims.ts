import ts from 'typescript-api';

/** `expression; // => expected` */
export interface Claim {
  line: number;
  expression: ts.Expression;
  expected: string;
}

export function parse(code: string): ts.SourceFile {
  return ts.createSourceFile('example.mts', code, ts.ScriptTarget.Latest, true);
}

export function lineAt(source: ts.SourceFile, position: number): number {
  return source.getLineAndCharacterOfPosition(position).line + 1;
}

export function claimsOf(source: ts.SourceFile): Claim[] {
  const claims: Claim[] = [];
  const visit = (node: ts.Node): void => {
    ts.forEachChild(node, visit);
    if (!ts.isExpressionStatement(node)) return;
    const expected = /^ *\/\/ => (.+)/.exec(source.text.slice(node.end))?.[1];
    if (!expected) return;
    claims.push({ line: lineAt(source, node.end), expression: node.expression, expected });
  };
  visit(source);
  return claims;
}

/** Every line that reads as a claim, whether or not it follows an expression. */
export function claimedLines(code: string): number[] {
  return code.split('\n').flatMap((text, index) => (/\/\/\s*=>/.test(text) ? index + 1 : []));
}
