import { existsSync } from 'node:fs';
import { join, posix } from 'node:path';
import Slugger from 'github-slugger';
import { root } from '../repository.js';
import { type Page, readPage, tokensOf } from './page.js';

function anchorsOf(text: string): string[] {
  const slugger = new Slugger();
  return tokensOf(text).flatMap(({ token }) => {
    if (token.type !== 'heading') return [];
    return slugger.slug(token.tokens.map((part) => ('text' in part ? part.text : '')).join(''));
  });
}

function faultOf(page: Page, href: string): string | undefined {
  const [file, anchor] = decodeURI(href).split('#');
  const path = file ? posix.join(posix.dirname(page.path), file) : page.path;
  if (file && !existsSync(join(root, path))) return `there is no ${path}`;
  if (!anchor || !path.endsWith('.md')) return undefined;
  const found = anchorsOf(file ? readPage(path) : page.text).includes(anchor);
  return found ? undefined : `${path} has no heading #${anchor}`;
}

/** A failure for each relative link or image that leads nowhere. Other hosts are never asked. */
export function checkLinks(page: Page): string[] {
  return tokensOf(page.text).flatMap(({ token, line }) => {
    if ((token.type !== 'link' && token.type !== 'image') || URL.canParse(token.href)) return [];
    const fault = faultOf(page, token.href);
    return fault ? `${page.path}:${line}: ${fault}` : [];
  });
}
