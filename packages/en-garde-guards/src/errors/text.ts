const MAX_LENGTH = 200;

export function shorten(text: string): string {
  return text.length > MAX_LENGTH ? `${text.slice(0, MAX_LENGTH)}...` : text;
}

/** Says what kind of value this is, and nothing of what it holds. */
export function describeKind(value: unknown): string {
  if (value === null || Number.isNaN(value)) return String(value);
  if (typeof value !== 'object') return typeof value;
  try {
    const tag = Object.prototype.toString.call(value).slice(8, -1);
    return tag === 'Object' || tag === 'Array' ? tag.toLowerCase() : tag;
  } catch {
    return 'object';
  }
}

export function formatPath(path: readonly (string | number)[]): string {
  const steps = path.map((key) =>
    typeof key === 'string' && /^[a-z_$][\w$]*$/i.test(key)
      ? `.${key}`
      : `[${JSON.stringify(key)}]`,
  );
  return shorten(steps.join('').replace(/^\./, ''));
}
