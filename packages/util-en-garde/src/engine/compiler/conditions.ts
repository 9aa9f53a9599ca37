import { exactLiterals } from '../analysis.js';
import type { Link } from '../interpreter/link.js';
import { Kind } from '../kinds.js';
import { Direction, type Node } from '../node.js';
import type { Source } from './source.js';

const TYPE_NAMES: [Kind, string][] = [
  [Kind.String, 'string'],
  [Kind.Number, 'number'],
  [Kind.Boolean, 'boolean'],
  [Kind.BigInt, 'bigint'],
  [Kind.Function, 'function'],
  [Kind.Symbol, 'symbol'],
];

/** A condition that holds when the variable's value is of one of these kinds. */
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
  return `(${tests.join(' || ') || 'false'})`;
}

const MOST_COMPARISONS = 8;

/** The values of a node that is a set of literals, whatever notes are on it. */
function literalsOf({ shape }: Node): unknown[] | undefined {
  return shape.type === 'annotated' ? literalsOf(shape.inner) : exactLiterals(shape, literalsOf);
}

function isLeaf({ shape }: Node): boolean {
  if (shape.type === 'annotated') return isLeaf(shape.inner);
  if (shape.type === 'union') return shape.members.every(isLeaf);
  return shape.type === 'kind' || shape.type === 'literal';
}

export interface Shortcut {
  /** Holds only for values that the child accepts unchanged. It has no side effect. */
  readonly passes: string;
  /** Whether the child, as good as always, refuses every other value. */
  readonly isComplete: boolean;
}

/** What a container can test in place, to avoid calling a child on the variable's value. */
export function shortcut(
  source: Source,
  { node, passing }: Pick<Link, 'node' | 'passing'>,
  direction: Direction,
  name: string,
): Shortcut {
  const isComplete = isLeaf(node) || passing === Kind.All;
  if (passing === Kind.All || direction === Direction.Encode)
    return { passes: isOfKind(passing, name), isComplete };
  const { shape } = node;
  const members = isComplete && shape.type === 'union' ? shape.members : [node];
  const literals = members
    .flatMap((member) => literalsOf(member) ?? [])
    .filter((value) => value !== undefined && value !== null);
  const tests =
    literals.length > MOST_COMPARISONS
      ? [`${source.refer(new Set(literals))}.has(${name})`]
      : literals.map((value) => `${name} === ${source.literal(value)}`);
  if (passing || tests.length === 0) tests.unshift(isOfKind(passing, name));
  return { passes: `(${tests.join(' || ')})`, isComplete };
}

/** Generated code reads keys directly, which is wrong once `Object.prototype` has one of them. */
export function isInherited(source: Source, keys: readonly string[]): string {
  return (
    keys.map((key) => `ObjectPrototype[${source.literal(key)}] !== undefined`).join(' || ') ||
    'false'
  );
}
