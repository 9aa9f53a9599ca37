import type { Path } from './issue.js';

/** The kind of a value, in words that give nothing of the value away. */
export function kindName(value: unknown): string {
  if (typeof value !== 'object') return Number.isNaN(value) ? 'NaN' : typeof value;
  if (value === null) return 'null';
  try {
    if (Array.isArray(value)) return 'array';
    const tag = Object.prototype.toString.call(value);
    if (tag === '[object Object]') return 'object';
    return tag === '[object Date]' && Number.isNaN(+value) ? 'invalid Date' : tag.slice(8, -1);
  } catch {
    return 'object';
  }
}

export function shorten(text: string, length: number): string {
  return text.length > length ? `${text.slice(0, length)}…` : text;
}

// Faults are worded where they are found, which may be with the stack all but full. V8 aborts
// the process if it has to compile a regular expression there, so this folder has none.

// Controls, line separators, direction overrides and lone halves of a surrogate pair.
// prettier-ignore
const UNPRINTABLE = [[0, 0x1f], [0x7f, 0x9f], [0x2028, 0x202e], [0x2066, 0x2069], [0xd800, 0xdfff]];

function escape(character: string): string {
  const code = character.codePointAt(0)!;
  if (!UNPRINTABLE.some(([first, last]) => code >= first && code <= last)) return character;
  return character === '\n' ? '\\n' : `\\u${code.toString(16).padStart(4, '0')}`;
}

/** Makes text safe for one line of a log or a terminal. */
export function printable(text: string, length: number): string {
  const short = shorten(text, length);
  for (let index = 0; index < short.length; index++) {
    if (short[index] < ' ' || short[index] > '~') return Array.from(short, escape).join('');
  }
  return short;
}

export function quote(text: string, length = 60): string {
  return printable(JSON.stringify(shorten(text, length)), Infinity);
}

function isIdentifier(key: string): boolean {
  const isAllowed = (letter: string, index: number): boolean =>
    (letter >= 'a' && letter <= 'z') ||
    (letter >= 'A' && letter <= 'Z') ||
    (index > 0 ? '$_0123456789' : '$_').includes(letter);
  return key !== '' && key.length <= 60 && key.split('').every(isAllowed);
}

export function formatKeys(path: Path, keyLength?: number): string {
  return path
    .map((key, index) => {
      if (typeof key === 'number') return `[${key}]`;
      if (!isIdentifier(key)) return `[${quote(key, keyLength)}]`;
      return index === 0 ? key : `.${key}`;
    })
    .join('');
}

/** A path as JavaScript would write it, such as `items[0]["unit price"]`, of bounded length. */
export function formatPath(path: Path): string {
  return path.length > 16
    ? `${formatKeys(path.slice(0, 8))}…${formatKeys(path.slice(-8))}`
    : formatKeys(path);
}
