import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Example } from '../examples/example.js';
import { root } from '../repository.js';
import type { PublicName } from './names.js';

/** What hover examples may leave undeclared, besides the exports of the packages. */
export const hoverGlobals = `
import type { ObjectCodec, eg } from 'util-en-garde';
type WithStrings<Key extends string> = ObjectCodec<Record<Key, typeof eg.string>>;
declare global {
  const url: string;
  const value: unknown;
  const error: unknown;
  const Entity: WithStrings<'id'>;
  const Person: WithStrings<'name'>;
  const Post: WithStrings<'title'>;
  const User: WithStrings<'id' | 'email' | 'password'>;
  const Zone: WithStrings<'name'>;
}
`;

/** One line that imports each export which the example uses and does not declare. */
function importsFor(code: string, exports: PublicName[]): string {
  const needed = new Map<string, string>();
  for (const { label, specifier } of exports) {
    // Elsewhere, `url` is an address.
    if (label === 'url' && !code.includes('.check(')) continue;
    const isUsed = new RegExp(`(?<![\\w.])${label}\\b`).test(code);
    const isDeclared = new RegExp(
      `(import .*|const |type |interface |function )\\b${label}\\b`,
    ).test(code);
    if (isUsed && !isDeclared) needed.set(label, `import { ${label} } from '${specifier}'; `);
  }
  return [...needed.values()].join('');
}

function examplesIn(path: string, exports: PublicName[]): Example[] {
  const text = readFileSync(join(root, path), 'utf8');
  return [...text.matchAll(/(?<=@example\r?\n)(?: *\*(?!\/| @).*\r?\n)+/g)].map((match) => {
    const code = match[0].replaceAll(/^ *\* ?/gm, '');
    const line = text.slice(0, match.index).split('\n').length;
    return { path, line, code: importsFor(code, exports) + code, runs: false };
  });
}

/** Every `@example` in a package's source, with the imports that it takes for granted. */
export function hoverExamplesOf(packageName: string, names: PublicName[]): Example[] {
  const isVisible = (name: PublicName) => [packageName, 'util-en-garde'].includes(name.packageName);
  const isOwn = (name: PublicName) => Number(name.packageName === packageName);
  const exports = names
    .filter((name) => isVisible(name) && /^(?!default$)\w+$/.test(name.label))
    .sort((a, b) => isOwn(a) - isOwn(b));
  const folder = `packages/${packageName}/src`;
  return readdirSync(join(root, folder), { recursive: true, encoding: 'utf8' })
    .filter((file) => file.endsWith('.ts'))
    .flatMap((file) => examplesIn(`${folder}/${file}`, exports));
}
