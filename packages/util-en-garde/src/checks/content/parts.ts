import { isMap, isSet } from '../../issues/collections.js';
import { kindName } from '../../issues/text.js';

/** What an object holds. Two objects are equal if their labels and their parts are. */
export interface Content {
  readonly label: string;
  readonly parts: readonly unknown[];
  readonly isOrdered: boolean;
}

/** Stands for a value that equals only itself. */
export class Identity {
  constructor(readonly value: unknown) {}
}

const ordered = (label: string, parts: readonly unknown[]): Content => ({
  label,
  parts,
  isOrdered: true,
});

function keysAndValues(object: any): unknown[] {
  const parts: unknown[] = [];
  for (const key of Object.keys(object).sort()) parts.push(key, object[key]);
  return parts;
}

/** Whether it is a plain object, of this realm or another. */
function isPlain(prototype: object | null): boolean {
  return (
    prototype === Object.prototype ||
    prototype === null ||
    Object.hasOwn(prototype, 'isPrototypeOf')
  );
}

/** Gives nothing for an object whose content is hidden, which must not pass for an empty one. */
export function contentOf(value: any): Content | undefined {
  if (Array.isArray(value)) return ordered('array', value);
  const prototype = Object.getPrototypeOf(value);
  if (isPlain(prototype)) return ordered('object', keysAndValues(value));
  if (isSet(value)) return { label: 'Set', parts: [...value], isOrdered: false };
  if (isMap(value)) return { label: 'Map', parts: [...value], isOrdered: false };

  const kind = kindName(value);
  if (kind === 'Date' || kind === 'invalid Date') return ordered('Date', [+value]);
  if (kind === 'RegExp') return ordered(kind, [String(value)]);
  if (kind === 'ArrayBuffer') return ordered(kind, [new Uint8Array(value).join()]);
  if (ArrayBuffer.isView(value) && 'join' in value)
    return ordered(kind, [(value as Uint8Array).join()]);

  // A URL or a decimal keeps its state private, and shows it as text.
  const json = typeof value.toJSON === 'function' ? value.toJSON() : undefined;
  const text = typeof json === 'string' ? json : undefined;
  const parts = keysAndValues(value);
  if (text === undefined && (kind !== 'object' || parts.length === 0)) return undefined;
  return ordered('instance', [new Identity(prototype), text, ...parts]);
}
