import { unknown } from 'io-ts';
import { isStackOverflow } from '../engine/callbacks.js';
import { Failure } from '../engine/failure.js';
import { isBareObject } from '../engine/properties.js';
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

class Writer {
  private readonly ancestors = new Set<object>();
  /** Keys repeat, and quoting one is a call into the engine. */
  private readonly labels = new Map<string, string>();
  /** By prototype. */
  private readonly getters = new Map<object | null, string[]>([[null, []]]);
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

  /** A class's getter counts as present, so one that the codec declares is written. */
  private keysOf(object: object): Iterable<string> {
    const own = Object.keys(object);
    if (isBareObject(object)) return own;
    const getters = this.gettersOf(Object.getPrototypeOf(object));
    if (getters.length === 0) return own;
    return new Set([...own, ...this.declared(this.path).filter((key) => getters.includes(key))]);
  }

  private gettersOf(prototype: object | null): string[] {
    if (!this.getters.has(prototype)) {
      const own = Object.entries(Object.getOwnPropertyDescriptors(prototype))
        .filter(([key, property]) => property.get !== undefined && key !== '__proto__')
        .map(([key]) => key);
      this.getters.set(prototype, [...own, ...this.gettersOf(Object.getPrototypeOf(prototype))]);
    }
    return this.getters.get(prototype)!;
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
