import { type Described, isTagged, unwrap } from './structure.js';
import { printable, quote, shorten } from './text.js';

const LONGEST_NAME = 60;

/** A codec's name, or a word for it when the name is too long to read. */
export function expectedOf(codec: Described): string {
  const { name } = codec.name === 'lazy' ? unwrap(codec) : codec;
  if (name.length > LONGEST_NAME) {
    const inner = unwrap(codec);
    if (isTagged(inner, 'Interface', 'Partial', 'Dictionary', 'Intersection')) return 'object';
    if (isTagged(inner, 'Array', 'ReadonlyArray', 'Tuple')) return 'array';
  }
  return printable(name, 2 * LONGEST_NAME);
}

export function listLiterals(values: readonly unknown[]): string[] {
  return values.map((value) => (typeof value === 'string' ? quote(value) : String(value)));
}

export function expectedLiterals(values: readonly unknown[]): string {
  const list = shorten(listLiterals(values).join(', '), 1000);
  return values.length > 1 ? `one of ${list}` : list;
}
