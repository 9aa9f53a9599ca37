import { profileOf } from '../facts.js';
import { fail } from '../failure.js';
import { Kind, kindOf } from '../kinds.js';
import { childrenOf, type Family, type Node } from '../node.js';
import type { Direction } from '../run.js';
import { everyWay } from '../runners.js';
import type { Keywords, ShapeOf } from '../shape.js';

const kind: Family<'kind'> = {
  passingKinds: ({ kinds }) => kinds,
  profile: ({ kinds }) => ({
    kinds,
    literals: kinds === Kind.Null ? [null] : kinds === Kind.Undefined ? [undefined] : undefined,
  }),
  runners: /* @__PURE__ */ everyWay((value, node, run) =>
    node.passingKinds & kindOf(value) ? value : fail(value, node, run),
  ),
};

const literal: Family<'literal'> = {
  profile: ({ value }) => ({ kinds: kindOf(value), literals: [value] }),
  runners: /* @__PURE__ */ everyWay((value, node: Node<'literal'>, run) =>
    value === node.shape.value ? value : fail(value, node, run),
  ),
};

const guard: Family<'guard'> = {
  profile: ({ kinds }) => ({ kinds }),
  runners: /* @__PURE__ */ everyWay((value, node: Node<'guard'>, run) =>
    node.shape.kinds & kindOf(value) && node.shape.test(value) ? value : fail(value, node, run),
  ),
};

export function kindShape(kinds: Kind): ShapeOf<'kind'> {
  return { type: 'kind', family: kind, kinds };
}

export function literalShape(value: string | number | boolean): ShapeOf<'literal'> {
  return { type: 'literal', family: literal, value };
}

export function guardShape(
  kinds: Kind,
  test: (value: any) => unknown,
  keywords?: Keywords,
): ShapeOf<'guard'> {
  return { type: 'guard', family: guard, kinds, test, keywords };
}

/** The kinds, literals and guards that a node is a union of, unless it has any other part. */
export function leavesOf(node: Node): Node[] | undefined {
  const { shape } = node;
  if (!shape.family.mapChildren && shape.type !== 'foreign') return [node];
  if (shape.type !== 'annotated' && shape.type !== 'union') return undefined;
  const members = childrenOf(shape).map(leavesOf);
  return members.includes(undefined) ? undefined : (members as Node[][]).flat();
}

/** The values that a node accepts, if it is nothing but literals. A profile's are only an upper bound. */
export function literalsOf(node: Node, direction: Direction): unknown[] | undefined {
  const { literals } = profileOf(node, direction);
  // NaN equals nothing, which a Set does not respect.
  return literals && leavesOf(node) && literals.filter((value) => !Number.isNaN(value));
}
