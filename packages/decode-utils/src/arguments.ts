export function requireLimit(name: string, limit: number | undefined): void {
  if (limit === undefined || (typeof limit === 'number' && limit >= 0)) return;
  throw new TypeError(`Expected ${name} to be a number of bytes, 0 or more`);
}

export function requireFunction(name: string, value: unknown): void {
  if (typeof value === 'function') return;
  throw new TypeError(`Expected ${name} to be a function, received ${typeof value}`);
}

export function requireText(name: string, value: unknown): void {
  if (value === undefined || typeof value === 'string') return;
  throw new TypeError(`Expected ${name} to be a string, received ${typeof value}`);
}
