// Records the work that a codec does: the callbacks that it calls, and the properties that it reads.
import { isPlain } from './inputs.js';

export interface Call {
  readonly name: string;
  /** Tells apart two callbacks of one name. */
  readonly callback: unknown;
  readonly value: unknown;
}

export interface Work<Result> {
  readonly result: Result;
  readonly calls: Call[];
  /** How often each property of a `watched` value was read, by its path. */
  readonly reads: Map<string, number>;
}

let current: Omit<Work<unknown>, 'result'> | undefined;

export function workOf<Result>(action: () => Result): Work<Result> {
  const work = (current = { calls: [], reads: new Map() });
  try {
    return { ...work, result: action() };
  } finally {
    current = undefined;
  }
}

/** A callback whose calls `workOf` lists. */
export function spy(name: string, answer: (...args: any[]) => unknown = () => undefined): any {
  return function callback(...args) {
    current?.calls.push({ name, callback, value: args[0] });
    return answer(...args);
  };
}

/** A copy whose objects and arrays have getters, so that `workOf` counts their reads. */
export function watched(value, path = ''): any {
  if (!isPlain(value) && !Array.isArray(value)) return value;
  const copy = Array.isArray(value) ? [] : {};
  for (const key of Object.keys(value)) {
    const at = `${path}/${key}`;
    const item = watched(value[key], at);
    const get = () => (current?.reads.set(at, (current.reads.get(at) ?? 0) + 1), item);
    Object.defineProperty(copy, key, { get, enumerable: true });
  }
  return copy;
}
