export type Json = null | boolean | number | string | Json[] | { [key: string]: Json };

export function isObject(value: unknown): value is Record<string, unknown> {
  return Object.prototype.toString.call(value) === '[object Object]';
}

export function isJson(value: unknown): value is Json {
  if (Array.isArray(value)) return value.every(isJson);
  if (isObject(value)) return Object.values(value).every(isJson);
  return value === null || Number.isFinite(value) || ['boolean', 'string'].includes(typeof value);
}

/** A text that two values share only if they are equal, whatever the order of their keys. */
export function identityOf(value: Json): string {
  return JSON.stringify(value, (_, part: unknown) =>
    isObject(part)
      ? Object.fromEntries(Object.entries(part).sort(([a], [b]) => (a < b ? -1 : 1)))
      : part,
  );
}

export function commonValues(first: readonly Json[], second: readonly Json[]): Json[] {
  const known = new Set(second.map(identityOf));
  return first.filter((value) => known.has(identityOf(value)));
}
