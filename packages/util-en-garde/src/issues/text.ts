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

// Controls, line separators, direction overrides and halves of a surrogate pair.
const UNPRINTABLE = /[\p{Cc}\p{Cs}\u2028-\u202e\u2066-\u2069]/gu;

/** Makes text safe for one line of a log or a terminal. */
export function printable(text: string, length: number): string {
  return shorten(text, length).replace(UNPRINTABLE, (character) =>
    character === '\n' ? '\\n' : `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
}

export function quote(text: string, length = 60): string {
  return printable(JSON.stringify(shorten(text, length)), Infinity);
}

const IDENTIFIER = /^[A-Za-z_$][\w$]{0,59}$/;

export function formatKeys(path: Path, keyLength?: number): string {
  return path
    .map((key, index) => {
      if (typeof key === 'number') return `[${key}]`;
      if (!IDENTIFIER.test(key)) return `[${quote(key, keyLength)}]`;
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
