import type { Example } from '../examples/example.js';
import { type Page, tokensOf } from './page.js';

/** The page's TypeScript blocks. A misspelt fence throws, so that no block escapes its checks. */
export function examplesOf({ path, text }: Page): Example[] {
  const tokens = tokensOf(text).filter(({ token }) => token.type !== 'space');
  return tokens.flatMap(({ token, line }, index): Example[] => {
    if (token.type !== 'code' || !/^(ts|typescript)/i.test(token.lang ?? '')) return [];
    if (token.lang !== 'ts' && token.lang !== 'ts no-run') {
      throw new Error(`${path}:${line}: the fence must say "ts" or "ts no-run"`);
    }
    const example = { path, line: line + 1, code: token.text, runs: token.lang === 'ts' };
    const next = tokens.at(index + 1);
    if (next?.token.type !== 'code' || next.token.lang !== 'text') return [example];
    return [{ ...example, output: { line: next.line + 1, text: next.token.text } }];
  });
}
