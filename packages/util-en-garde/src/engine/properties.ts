export type Properties = Record<string, unknown>;

/** Quicker than `Object.is`, to which it leaves 0, -0 and NaN. */
export function isSame(next: unknown, value: unknown): boolean {
  return next === value && next !== 0;
}

export function isObject(value: unknown): value is Properties {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

/** A quick test that holds for most objects of no class. */
export function isBareObject(object: object): boolean {
  return object.constructor === Object;
}

const HIDING = ['Promise', 'Response', 'Request', 'FormData', 'URLSearchParams', 'Headers'];

/** Whether a value is a container, such as a Promise, whose data is not in its properties. */
export function hidesData(value: object): boolean {
  const tag = (value as { [Symbol.toStringTag]?: string })[Symbol.toStringTag];
  return tag !== undefined && !isBareObject(value) && HIDING.includes(tag);
}

/** Whether an object is an instance of no class, in this realm or another. */
export function isPlain(object: object): boolean {
  const prototype = Object.getPrototypeOf(object);
  return prototype === null || Object.getPrototypeOf(prototype) === null;
}

/** Whether a value is an array or an object of no class, as `JSON.parse` makes them. */
export function isPlainContainer(value: unknown): boolean {
  return Array.isArray(value) || (isObject(value) && (isBareObject(value) || isPlain(value)));
}

/** Own keys and a class's getters are present. The members of `Object.prototype` are not. */
export function isPresent(object: object, key: string): boolean {
  if (Object.hasOwn(object, key)) return true;
  // A class did not ask for its `constructor` link, any more than `{}` did.
  if (key === 'constructor') return false;
  let owner = Object.getPrototypeOf(object);
  while (owner !== null && !Object.hasOwn(owner, key)) owner = Object.getPrototypeOf(owner);
  return owner !== null && !isObjectPrototype(owner);
}

/** This realm's or another's: data made outside a Jest sandbox, or in an iframe, has its own. */
function isObjectPrototype(owner: object): boolean {
  return Object.getPrototypeOf(owner) === null && Object.hasOwn(owner, 'isPrototypeOf');
}

export function read(object: Properties, key: string): unknown {
  const value = object[key];
  return value === undefined ||
    (Object.prototype as Properties)[key] === undefined ||
    isPresent(object, key)
    ? value
    : undefined;
}

/** Sets an own data property, without running the `__proto__` setter or tripping on a frozen one. */
export function write(object: Properties, key: string, value: unknown): void {
  if (key in Object.prototype) {
    Object.defineProperty(object, key, {
      value,
      writable: true,
      enumerable: true,
      configurable: true,
    });
  } else {
    object[key] = value;
  }
}

/** Adds the declared keys that copying the enumerable ones left behind, such as a class's getters. */
export function copyHidden(
  copy: Properties,
  source: Properties,
  keys: readonly { readonly key: string; readonly name: string }[],
): Properties {
  for (const { key, name } of keys) {
    const value = Object.hasOwn(copy, name) ? undefined : read(source, key);
    if (value !== undefined) write(copy, name, value);
  }
  return copy;
}

/**
 * Arrays of numbers have a loop of their own. In one that also meets other arrays,
 * V8 would box every number in the caller's data, for good.
 */
export function areNumbers(array: readonly unknown[]): boolean {
  for (let index = 0; index < array.length; index++)
    if (typeof array[index] !== 'number') return false;
  return true;
}
