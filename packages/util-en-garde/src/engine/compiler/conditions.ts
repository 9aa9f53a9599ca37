// Expressions that generated code tests in place.
import { Kind } from '../kinds.js';
import type { Node } from '../node.js';
import type { Source } from './source.js';

const TYPE_NAMES: [Kind, string][] = [
  [Kind.String, 'string'],
  [Kind.Number, 'number'],
  [Kind.Boolean, 'boolean'],
  [Kind.BigInt, 'bigint'],
  [Kind.Function, 'function'],
  [Kind.Symbol, 'symbol'],
];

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
export function isOneOf(source: Source, values: readonly unknown[], name: string): string {
  const possible = values.filter((value) => !Number.isNaN(value));
  return possible.length > MOST_COMPARISONS
    ? `${source.refer(new Set(possible))}.has(${name})`
    : anyOf(possible.map((value) => `${name} === ${source.literal(value)}`));
}

/** The kinds, literals and guards that a node is a union of, unless it has any other part. */
export function leavesOf(node: Node): Node[] | undefined {
  const { shape } = node;
  if (shape.type === 'annotated') return leavesOf(shape.inner);
  if (shape.type === 'kind' || shape.type === 'literal' || shape.type === 'guard') return [node];
  const members = shape.type === 'union' ? shape.members.map(leavesOf) : [undefined];
  return members.every((member) => member !== undefined) ? members.flat() : undefined;
}

/** Holds when the variable's value is of the `passing` kinds, or one of the leaves accepts it. */
export function isLeafValue(
  source: Source,
  passing: Kind,
  leaves: readonly Node[],
  name: string,
): string {
  const shapes = leaves.map(({ shape }) => shape);
  const kinds = leaves.reduce((all, leaf) => all | leaf.passing, passing);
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

/** Declares `isPolluted()`, for when `Object.prototype` gains such a key later. V8 folds it away. */
export function declarePollutionTest(source: Source, keys: Iterable<string>): string {
  const tests = [...new Set(keys)].map(
    (key) => `ObjectPrototype[${source.literal(key)}] !== undefined`,
  );
  return `function isPolluted() { return ${anyOf(tests)}; }`;
}

/** An expression for a function that tells whether an object has no own keys but these. */
export function onlyKeysTest(source: Source, keys: ReadonlySet<string>): string {
  // Comparing is quicker than a Set for a few keys. For many, the last object's order is the guess.
  const order = keys.size > 16 ? source.refer([]) : undefined;
  const isKnown = order
    ? `(key === ${order}[index] || (${source.refer(keys)}.has(key) && ((${order}[index] = key), true)))`
    : anyOf([...keys].map((key) => `key === ${source.literal(key)}`));
  return `function (value) {
    let index = 0;
    for (const key in value) {
      if (${isKnown}) index++;
      else if (hasOwnProperty.call(value, key)) return false;
    }
    return true;
  }`;
}
