import { unknown } from 'io-ts';
import { toFaults } from '../issues/errors.js';
import { expectedOf } from '../issues/expected.js';
import { type Fault, Role, type Step } from '../issues/fault.js';
import { kindName, shorten } from '../issues/text.js';
import { groupBy } from './group.js';
import { LONGEST_MESSAGE } from './limits.js';
import { preview } from './preview.js';
import { errorsOf, type Reportable } from './reportable.js';
import { choicesOf, routeOf, withoutNullish } from './route.js';

type Summary = {
  /** What the codec at this place wanted. */
  readonly expected: string;
  /** The input value at this place, whole. Keep it out of logs that must not hold input. */
  readonly actual: unknown;
  /** The line that `reportTree` draws: a custom message, or what was expected and what came. */
  readonly message: string;
};

/**
 * A failure as a tree, tagged by `type`. A `LabeledProduct` is an object or a record, an
 * `IndexedProduct` an array or a tuple, `Or` a union, and `And` an intersection or
 * several problems with one value.
 *
 * @example
 * const wrongKeys = (tree: ErrorTree) =>
 *   tree.type === 'LabeledProduct' ? Object.keys(tree.errors) : [];
 */
export type ErrorTree = Summary &
  (
    | { readonly type: 'Leaf' }
    | { readonly type: 'LabeledProduct'; readonly errors: Record<string, ErrorTree> }
    | { readonly type: 'IndexedProduct'; readonly errors: [number, ErrorTree][] }
    | { readonly type: 'And'; readonly errors: ErrorTree[] }
    | { readonly type: 'Or'; readonly errors: ErrorTree[] }
  );

interface Trail {
  readonly fault: Fault;
  readonly route: readonly Step[];
}

/**
 * A failure as a tagged tree, for a program to walk. Its nodes hold input values.
 *
 * @example
 * const result = eg.string.safeDecode(1);
 * if (!result.success) toErrorTree(result);
 * // { type: 'Leaf', expected: 'string', actual: 1, message: 'Expected string, but was 1' }
 */
export function toErrorTree(failure: Reportable): ErrorTree {
  const errors = errorsOf(failure);
  const top = errors[0]?.context[0];
  const root: Step = {
    key: '',
    role: Role.Field,
    codec: top?.type ?? unknown,
    actual: top?.actual,
  };
  const trails = toFaults(errors).map((fault) => ({ fault, route: routeOf(root, fault) }));
  if (trails.length > 0) return grow(trails, 0);
  return { type: 'And', ...summarize('unknown', undefined, 'No errors'), errors: [] };
}

function summarize(expected: string, actual: unknown, custom?: string): Summary {
  const message = custom ?? `Expected ${expected}, but was ${preview(actual)}`;
  return { expected, actual, message: shorten(message, LONGEST_MESSAGE) };
}

/** The node for trails that are the same as far as `level`. */
function grow(trails: readonly Trail[], level: number): ErrorTree {
  const { codec, actual } = trails[0].route[level];
  const expected = expectedOf(withoutNullish(codec));
  // A long name is cut to `object`, and "Expected object, but was {}" would contradict itself.
  const wanted = expected === kindName(actual) ? `a valid ${expected}` : expected;
  const summary = summarize(expected, actual, `Expected ${wanted}, but was ${preview(actual)}`);
  const nodes = groupBy(trails, ({ route }) => typeAbove(route[level + 1])).flatMap(
    ([type, group]) =>
      type === 'Leaf'
        ? group.map(({ fault }) => toEnd(fault))
        : toBranch(type, summary, group, level + 1),
  );
  return nodes.length === 1 ? nodes[0] : { type: 'And', ...summary, errors: nodes };
}

/** The type of node that a step leads out of. */
function typeAbove(step: Step | undefined): ErrorTree['type'] {
  if (!step) return 'Leaf';
  if (step.role === Role.Member) return 'Or';
  if (step.role === Role.Part) return 'And';
  return typeof step.key === 'number' ? 'IndexedProduct' : 'LabeledProduct';
}

function toBranch(
  type: Exclude<ErrorTree['type'], 'Leaf'>,
  summary: Summary,
  trails: readonly Trail[],
  level: number,
): ErrorTree {
  const children = groupBy(trails, ({ route }) => String(route[level].key)).map(
    ([key, group]) => [key, grow(group, level)] as const,
  );
  switch (type) {
    case 'LabeledProduct':
      return { type, ...summary, errors: Object.fromEntries(children) };
    case 'IndexedProduct':
      return { type, ...summary, errors: children.map(([index, node]) => [Number(index), node]) };
    case 'And':
    case 'Or':
      return { type, ...summary, errors: children.map(([, node]) => node) };
  }
}

/** A leaf, or for a union that no member came close to, a leaf for each member. */
function toEnd({ code, codec, expected, value, message }: Fault): ErrorTree {
  const summary = summarize(expected, value, message);
  const members = code === 'union' && message === undefined ? choicesOf(codec) : undefined;
  if (!members) return { type: 'Leaf', ...summary };
  const errors = members.map((member): ErrorTree => ({
    type: 'Leaf',
    ...summarize(expectedOf(member), value),
  }));
  return { type: 'Or', ...summary, errors };
}
