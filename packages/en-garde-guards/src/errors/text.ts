import { isObject } from '../engine/properties.js';

/** Names repeat their parts' names, and a path holds the input's keys, so neither has a bound of its own. */
export function shorten(text: string): string {
  return text.replace(/^(.{200}).+/s, '$1...');
}

/** Lists each alternative once, however many members of a union offer it. */
export function nameOf(names: readonly string[]): string {
  return shorten([...new Set(names)].join(' | '));
}

/** Says what kind of value this is, and nothing of what it holds. */
export function describeKind(value: unknown): string {
  try {
    if (Array.isArray(value)) return 'array';
    if (isObject(value))
      return Object.prototype.toString.call(value).slice(8, -1).replace('Object', 'object');
  } catch {
    // A revoked proxy tells nothing more than its `typeof`.
  }
  // Only NaN differs from itself.
  return value === null || value !== value ? String(value) : typeof value;
}

/** The start of a message, such as `[3].address.city: `. */
export function formatPath(path: readonly (string | number)[]): string {
  const steps = path.map((key, index) =>
    /^[a-z_$][\w$]*$/i.test(`${key}`) ? (index ? `.${key}` : key) : `[${JSON.stringify(key)}]`,
  );
  return path.length ? `${shorten(steps.join(''))}: ` : '';
}
