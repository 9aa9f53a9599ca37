import { unknown } from 'io-ts';
import { isStackOverflow } from '../engine/callbacks.js';
import { Failure } from '../engine/failure.js';
import { isPresent } from '../engine/properties.js';
import { createFault, type Fault, Role } from '../issues/fault.js';
import type { Path } from '../issues/issue.js';
import { kindName } from '../issues/text.js';
import { Verbatim } from './verbatim.js';

type Key = Path[number];

/** Gives the keys that the codec declares for the object at a path. */
type Declared = (path: Path) => readonly string[];

const EXPECTED = 'a JSON value';
export const CYCLIC = 'cyclic: this value contains itself';

const ADVICE: Readonly<Record<string, string>> = {
  Map: ' (use mapFromObject)',
  Set: ' (use setFromArray)',
};

/** Carries a fault out through the writer's recursion. */
class Unwritable {
  constructor(readonly fault: Fault) {}
}

function refuse(value: unknown, message: string, expected = EXPECTED): never {
  throw new Unwritable(createFault('type', value, unknown, expected, message));
}

function refuseKind(value: unknown): never {
  const kind = typeof value === 'number' ? String(value) : kindName(value);
  const advice = Object.hasOwn(ADVICE, kind) ? ADVICE[kind] : '';
  return refuse(value, `${kind} cannot be written as JSON${advice}`);
}

const NO_KEYS: readonly string[] = [];

/** The own keys, enumerable or not, that are not methods. */
function dataKeysOf(object: object): string[] {
  return Object.entries(Object.getOwnPropertyDescriptors(object))
    .filter(([key, { value }]) => typeof value !== 'function' && key !== '__proto__')
    .map(([key]) => key);
}

class Writer {
  private readonly ancestors = new Set<object>();
  /** Keys repeat, and quoting one is a call into the engine. */
  private readonly labels = new Map<string, string>();
  /** By prototype. */
  private readonly inherited = new Map<object, readonly string[]>();
  private readonly path: Key[] = [];

  constructor(
    private readonly indent: string,
    private readonly declared: Declared,
  ) {}

  /** `margin` is the line break and indentation of the value's own line, or empty. */
  write(value: unknown, margin: string): string {
    if (typeof value === 'string') return JSON.stringify(value);
    if (typeof value === 'number') {
      if (!Number.isFinite(value)) refuseKind(value);
      return Object.is(value, -0) ? '-0' : String(value);
    }
    if (typeof value === 'boolean' || typeof value === 'bigint' || value === null) {
      return String(value);
    }
    if (typeof value !== 'object') return refuseKind(value);
    if (value instanceof Verbatim) {
      const expected = `the text of a JSON ${value.holds}`;
      return value.isValid() ? value.text : refuse(value.text, `expected ${expected}`, expected);
    }
    if (this.ancestors.has(value)) refuse(value, CYCLIC);
    this.ancestors.add(value);
    const text = Array.isArray(value) ? this.array(value, margin) : this.object(value, margin);
    this.ancestors.delete(value);
    return text;
  }

  private array(array: readonly unknown[], margin: string): string {
    const inner = margin + this.indent;
    let text = '';
    for (let index = 0; index < array.length; index++) {
      text += (index > 0 ? ',' : '') + inner + this.child(array[index], index, inner)!;
    }
    return text ? `[${text}${margin}]` : '[]';
  }

  private object(object: any, margin: string): string {
    if (kindName(object) !== 'object') refuseKind(object);
    const inner = margin + this.indent;
    let text = '';
    for (const key of this.keysOf(object)) {
      const written = this.child(object[key], key, inner);
      if (written !== undefined) text += (text ? ',' : '') + inner + this.label(key) + written;
    }
    return text ? `{${text}${margin}}` : '{}';
  }

  /** Keys that are not enumerated, such as getters, count as present. Declared ones are written. */
  private keysOf(object: object): Iterable<string> {
    const own = Object.keys(object);
    const inherited = this.inheritedFrom(Object.getPrototypeOf(object));
    const hidesOwn = Object.getOwnPropertyNames(object).length > own.length;
    if (!hidesOwn && inherited.length === 0) return own;
    const hidden = hidesOwn ? [...dataKeysOf(object), ...inherited] : inherited;
    const declared = this.declared(this.path);
    return new Set([
      ...own,
      ...declared.filter((key) => hidden.includes(key) && isPresent(object, key)),
    ]);
  }

  private inheritedFrom(prototype: object | null): readonly string[] {
    if (prototype === null || prototype === Object.prototype) return NO_KEYS;
    if (!this.inherited.has(prototype)) {
      const further = this.inheritedFrom(Object.getPrototypeOf(prototype));
      this.inherited.set(prototype, [...dataKeysOf(prototype), ...further]);
    }
    return this.inherited.get(prototype)!;
  }

  private label(key: string): string {
    let label = this.labels.get(key);
    if (label === undefined) {
      label = JSON.stringify(key) + (this.indent ? ': ' : ':');
      this.labels.set(key, label);
    }
    return label;
  }

  /** Gives nothing for a property that is `undefined`. */
  private child(actual: unknown, key: Key, margin: string): string | undefined {
    try {
      const value = prepare(actual, key);
      if (value === undefined && typeof key === 'string') return undefined;
      this.path.push(key);
      const text = this.write(value, margin);
      this.path.pop();
      return text;
    } catch (error) {
      if (error instanceof Unwritable) {
        error.fault.steps.push({ key, role: Role.Entry, codec: unknown, actual });
        error.fault.depth++;
      }
      throw error;
    }
  }
}

/** Asks `toJSON`, as `JSON.stringify` does. An invalid Date would answer `null`. */
function prepare(value: any, key: Key): unknown {
  if (typeof value !== 'object' || typeof value?.toJSON !== 'function') return value;
  if (value instanceof Verbatim || kindName(value) === 'invalid Date') return value;
  return value.toJSON(String(key));
}

/** The JSON text of an encoded value, or the failure at the first part that JSON cannot hold. */
export function writeJson(
  value: unknown,
  indent: string,
  declared: Declared = () => [],
): string | Failure {
  try {
    return new Writer(indent, declared).write(prepare(value, ''), indent && '\n');
  } catch (error) {
    if (error instanceof Unwritable) return new Failure([error.fault]);
    if (!isStackOverflow(error)) throw error;
    return new Failure([createFault('type', value, unknown, EXPECTED, 'nested too deeply')]);
  }
}
