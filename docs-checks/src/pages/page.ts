import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { lexer, marked, type MarkedToken } from 'marked';
import { packageNames, root } from '../repository.js';

export interface Page {
  /** From the root of the repository, with `/` between folders. */
  path: string;
  text: string;
}

function readFolder(folder: string): Page[] {
  return readdirSync(join(root, folder))
    .filter((name) => name.endsWith('.md'))
    .map((name) => folder + name)
    .map((path) => ({ path, text: readPage(path) }));
}

export function readPage(path: string): string {
  return readFileSync(join(root, path), 'utf8').replaceAll('\r\n', '\n');
}

/** Every page that a user reads. */
export function readPages(): Page[] {
  return ['', 'docs/', ...packageNames.map((name) => `packages/${name}/`)].flatMap(readFolder);
}

/** The page's tokens at every depth, in order, each with the line on which it starts. */
export function tokensOf(text: string): { token: MarkedToken; line: number }[] {
  const found: { token: MarkedToken; line: number }[] = [];
  let offset = 0;
  for (const outer of lexer(text)) {
    // A nested token has lost its indentation, so only its first line can be searched for.
    let cursor = text.indexOf(outer.raw, offset);
    offset = cursor + outer.raw.length;
    void marked.walkTokens([outer], (token) => {
      cursor = Math.max(cursor, text.indexOf(token.raw.split('\n')[0], cursor));
      found.push({ token: token as MarkedToken, line: text.slice(0, cursor).split('\n').length });
      if (token.type === 'code') cursor += token.text.length;
    });
  }
  return found;
}
