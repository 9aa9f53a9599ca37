// Expressions that generated code tests in place.
import { Kind } from '../kinds.js';
import type { Node } from '../node.js';
import { leavesOf } from '../rules/leaves.js';
import type { Source } from './source.js';

const TYPE_NAMES: [Kind, string][] = [
  [Kind.String, 'string'],
  [Kind.Number, 'number'],
  [Kind.Boolean, 'boolean'],
  [Kind.BigInt, 'bigint'],
  [Kind.Function, 'function'],
  [Kind.Symbol, 'symbol'],
];

/** What `isBareObject` tests, for `value`. */
export const IS_BARE = '(value.constructor === Object)';

export function anyOf(conditions: readonly string[]): string {
  return `(${conditions.join(' || ') || 'false'})`;
}

/** Holds when the variable's value is of one of these kinds. */
export function isOfKind(kinds: Kind, name: string): string {
  if (kinds === Kind.All) return 'true';
  const tests = TYPE_NAMES.filter(([kind]) => kinds & kind).map(
    ([, type]) => `typeof ${name} === '${type}'`,
  );
  if (kinds & Kind.Null) tests.unshift(`${name} === null`);
  if (kinds & Kind.Undefined) tests.unshift(`${name} === undefined`);
  if (kinds & Kind.Array) tests.push(`isArray(${name})`);
  if (kinds & Kind.Object)
    tests.push(`typeof ${name} === 'object' && ${name} !== null && !isArray(${name})`);
  return anyOf(tests);
}

const MOST_COMPARISONS = 8;

/** Holds when the variable's value is `===` to one of these. */
function isOneOf(source: Source, values: readonly unknown[], name: string): string {
  const possible = values.filter((value) => !Number.isNaN(value));
  return possible.length > MOST_COMPARISONS
    ? `${source.refer(new Set(possible))}.has(${name})`
    : anyOf(possible.map((value) => `${name} === ${source.literal(value)}`));
}

/** Whether `passes` holds for every value that a node accepts. */
export function isTestedInPlace(node: Node): boolean {
  return leavesOf(node) !== undefined;
}

/** Holds only when a node accepts the variable's value unchanged, or the value is of `allowed` kinds. */
export function passes(source: Source, node: Node, name: string, allowed = Kind.None): string {
  const leaves = leavesOf(node) ?? [];
  const shapes = leaves.map(({ shape }) => shape);
  const kinds = leaves.reduce((all, leaf) => all | leaf.passingKinds, node.passingKinds | allowed);
  const literals = shapes.filter((shape) => shape.type === 'literal').map(({ value }) => value);
  return anyOf([
    ...(kinds ? [isOfKind(kinds, name)] : []),
    ...(literals.length > 0 ? [isOneOf(source, literals, name)] : []),
    ...shapes
      .filter((shape) => shape.type === 'guard')
      .map((guard) => `${isOfKind(guard.kinds, name)} && ${source.refer(guard.test)}(${name})`),
  ]);
}

// V8 does not optimise a function much larger than this many fields make.
const MOST_KEYS = 400;

/** Generated code reads keys directly, which is wrong for those that `Object.prototype` has. */
export function suitsCode(keys: readonly string[]): boolean {
  return keys.length <= MOST_KEYS && !keys.some((key) => key in Object.prototype);
}

/** Holds when `value` has no own keys but these. */
export function hasOnlyKeys(source: Source, keys: readonly string[]): string {
  // Comparing is quicker than a Set for a few keys. For many, the last object's order is the guess.
  const order = keys.length > 16 ? source.refer([]) : undefined;
  const isKnown = order
    ? `(key === ${order}[index] || (${source.refer(new Set(keys))}.has(key) && ((${order}[index] = key), true)))`
    : anyOf(keys.map((key) => `key === ${source.literal(key)}`));
  const test = source.declare(`function (value) {
    let index = 0;
    for (const key in value) {
      if (${isKnown}) index++;
      else if (hasOwnProperty.call(value, key)) return false;
    }
    return true;
  }`);
  return `${test}(value)`;
}
