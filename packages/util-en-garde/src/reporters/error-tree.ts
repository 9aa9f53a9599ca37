import { type Errors, unknown } from 'io-ts';
import { toFaults } from '../issues/errors.js';
import { expectedOf } from '../issues/expected.js';
import { type Fault, Role, type Step } from '../issues/fault.js';
import { customMessageOf } from '../issues/found-issue.js';
import type { Issue } from '../issues/issue.js';
import { kindName, shorten } from '../issues/text.js';
import { groupBy } from './group.js';
import { LONGEST_MESSAGE } from './limits.js';
import { preview, previewOf } from './preview.js';
import { errorsOf, isIssueList, type Reportable } from './reportable.js';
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
  readonly route: readonly Step[];
  /** What stands at the end of the route. */
  readonly end: ErrorTree;
}

/** Words a value that holds mistakes. `type` is that of its node. */
type SummarizeHolder = (step: Step, type: ErrorTree['type']) => Summary;

/**
 * A failure as a tagged tree, for a program to walk. Its nodes hold input values.
 * A list of issues gives a tree of their paths, with values only in its leaves.
 *
 * @example
 * const result = eg.string.safeDecode(1);
 * if (!result.success) toErrorTree(result);
 * // { type: 'Leaf', expected: 'string', actual: 1, message: 'Expected string, but was 1' }
 */
export function toErrorTree(failure: Reportable | readonly Issue[]): ErrorTree {
  const [trails, summarizeHolder] = isIssueList(failure)
    ? [failure.map(trailOfIssue), summarizeByType]
    : [trailsOfErrors(errorsOf(failure)), summarizeByCodec];
  if (trails.length > 0) return grow(trails, 0, summarizeHolder);
  return { type: 'And', ...summarize('unknown', undefined, 'No errors'), errors: [] };
}

function stepTo(key: Step['key'], codec: Step['codec'] = unknown, actual?: unknown): Step {
  return { key, role: Role.Field, codec, actual };
}

function trailsOfErrors(errors: Errors): Trail[] {
  const top = errors[0]?.context[0];
  const root = stepTo('', top?.type, top?.actual);
  return toFaults(errors).map((fault) => ({ route: routeOf(root, fault), end: toEnd(fault) }));
}

function trailOfIssue(issue: Issue): Trail {
  const { path, expected, value } = issue;
  const steps = path.map((key) => stepTo(key)).reverse();
  const message = customMessageOf(issue) ?? `Expected ${expected}, but was ${previewOf(issue)}`;
  return {
    route: routeOf(stepTo(''), { steps, codec: unknown, value }),
    end: { type: 'Leaf', ...summarize(expected, value, message) },
  };
}

function summarize(expected: string, actual: unknown, custom?: string): Summary {
  const message = custom ?? `Expected ${expected}, but was ${preview(actual)}`;
  return { expected, actual, message: shorten(message, LONGEST_MESSAGE) };
}

function summarizeByCodec({ codec, actual }: Step): Summary {
  const expected = expectedOf(withoutNullish(codec));
  // A long name is cut to `object`, and "Expected object, but was {}" would contradict itself.
  const wanted = expected === kindName(actual) ? `a valid ${expected}` : expected;
  return summarize(expected, actual, `Expected ${wanted}, but was ${preview(actual)}`);
}

/** Issues tell nothing of the values on their paths but the kind of key that leads on. */
function summarizeByType(_step: Step, type: ErrorTree['type']): Summary {
  const expected = type === 'And' ? 'value' : type === 'IndexedProduct' ? 'array' : 'object';
  return summarize(expected, undefined, `Expected a valid ${expected}`);
}

/** The node for trails that are the same as far as `level`. */
function grow(
  trails: readonly Trail[],
  level: number,
  summarizeHolder: SummarizeHolder,
): ErrorTree {
  const step = trails[0].route[level];
  const nodes = groupBy(trails, ({ route }) => typeAbove(route[level + 1])).flatMap(
    ([type, group]) => {
      if (type === 'Leaf') return group.map(({ end }) => end);
      const children = groupBy(group, ({ route }) => String(route[level + 1].key)).map(
        ([key, below]) => [key, grow(below, level + 1, summarizeHolder)] as const,
      );
      return toBranch(type, summarizeHolder(step, type), children);
    },
  );
  if (nodes.length === 1) return nodes[0];
  return { type: 'And', ...summarizeHolder(step, 'And'), errors: nodes };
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
  children: readonly (readonly [string, ErrorTree])[],
): ErrorTree {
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
