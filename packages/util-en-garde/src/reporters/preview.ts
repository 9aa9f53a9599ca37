import type { Issue } from '../issues/issue.js';
import { kindName, printable, quote } from '../issues/text.js';

/** The characters after which no further entry is begun. */
const ROOM = 80;

/**
 * A value on one short line, as JSON where JSON can say it. It stops when the
 * room is used up, and calls no getter and no `toJSON`.
 */
export function preview(value: unknown, room = ROOM, holders: readonly object[] = []): string {
  if (typeof value === 'string') return quote(value);
  if (typeof value === 'function') return '[Function]';
  if (typeof value === 'bigint') return previewBigInt(value);
  if (typeof value !== 'object' || value === null) {
    return Object.is(value, -0) ? '-0' : printable(String(value), ROOM);
  }
  if (holders.includes(value)) return '[Circular]';
  try {
    return previewObject(value, room, [...holders, value]);
  } catch {
    // A proxy may throw at any touch.
    return '[Unreadable]';
  }
}

/** An issue's value, or else its kind: a copy of an issue, as made by JSON, has no value. */
export function previewOf(issue: Issue): string {
  const { value, received } = issue;
  return 'value' in issue ? preview(value) : printable(received, ROOM);
}

function previewBigInt(value: bigint): string {
  // Spelling out millions of digits takes seconds.
  return BigInt.asIntN(256, value) === value ? `${value}n` : '[BigInt]';
}

function previewObject(object: object, room: number, holders: readonly object[]): string {
  const kind = kindName(object);
  if (kind === 'Date') return `[Date ${Date.prototype.toISOString.call(object)}]`;
  if (kind !== 'array' && kind !== 'object') return `[${printable(kind, ROOM)}]`;

  const isArray = Array.isArray(object);
  let entries = '';
  for (const key of isArray ? Array.prototype.keys.call(object) : Object.keys(object)) {
    if (entries) entries += ',';
    if (entries.length >= room) {
      entries += '…';
      break;
    }
    if (typeof key === 'string') entries += `${quote(key)}:`;
    const property = Object.getOwnPropertyDescriptor(object, key);
    // The brackets of this level take two characters of the room.
    entries += property?.get
      ? '[Getter]'
      : preview(property?.value, room - entries.length - 2, holders);
  }
  return isArray ? `[${entries}]` : `{${entries}}`;
}
