export type Properties = Readonly<Record<PropertyKey, unknown>>;

export function isObject(value: unknown): value is Properties {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

export const isArray: (value: unknown) => value is readonly unknown[] = Array.isArray;

/** Whether an object is the Promise or Response that the data is still inside of. */
export function isUnopened(object: Properties): boolean {
  const tag = object[Symbol.toStringTag];
  return tag !== undefined && (tag === 'Promise' || tag === 'Response');
}

/** Own keys and a class's getters are present. `Object.prototype`'s members, and `constructor`, are not. */
export function read(object: Properties, key: string): unknown {
  const value = object[key];
  return value === undefined ||
    Object.hasOwn(object, key) ||
    (key !== 'constructor' && isInherited(object, key))
    ? value
    : undefined;
}

function isInherited(object: object, key: string): boolean {
  const owner: object | null = Object.getPrototypeOf(object);
  // No owner means that a proxy made the value up.
  if (!owner) return !(key in Object.prototype);
  // Not `=== Object.prototype`: data from an iframe, or from outside a Jest sandbox, has its own.
  return Object.hasOwn(owner, key)
    ? !Object.hasOwn(owner, 'isPrototypeOf')
    : isInherited(owner, key);
}
