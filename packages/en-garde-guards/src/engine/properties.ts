export type Properties = Readonly<Record<PropertyKey, unknown>>;

// Inherits whatever `Object.prototype` has now. Reading it is quicker than asking who owns a key.
const BASE: Properties = {};

export function isObject(value: unknown): value is Properties {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

const HIDING = ['Promise', 'Response', 'Request', 'FormData', 'URLSearchParams', 'Headers'];

/** Whether an object is a container, such as a Promise, whose data is not in its properties. */
export function hidesData(object: Properties): boolean {
  const tag = object[Symbol.toStringTag];
  return typeof tag === 'string' && HIDING.includes(tag);
}

/** Reads a key, or `undefined` if only `Object.prototype` has it. */
export function read(object: Properties, key: string): unknown {
  const item = object[key];
  return item === undefined || BASE[key] === undefined || has(object, key) ? item : undefined;
}

/** Own keys and a class's getters are present. A class's `constructor` link is not. */
function has(object: object, key: string): boolean {
  const parent: object | null = Object.getPrototypeOf(object);
  return (
    Object.prototype.hasOwnProperty.call(object, key) ||
    // Not `!== Object.prototype`: data from an iframe, or from outside a Jest sandbox, has its own.
    (key !== 'constructor' &&
      !!parent &&
      !Object.prototype.hasOwnProperty.call(parent, 'isPrototypeOf') &&
      has(parent, key))
  );
}

/** Tests each own enumerable string key. V8 makes this spelling free, where `Object.keys` allocates. */
export function everyKey(
  object: Properties,
  test: (key: string, item: unknown) => boolean,
): boolean {
  for (const key in object) {
    if (Object.prototype.hasOwnProperty.call(object, key) && !test(key, object[key])) return false;
  }
  return true;
}
