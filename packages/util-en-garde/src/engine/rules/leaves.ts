import { fail } from '../failure.js';
import { Kind, kindOf } from '../kinds.js';
import type { Family, Node } from '../node.js';
import { everyWay } from '../runners.js';
import type { Keywords, ShapeOf } from '../shape.js';

const kind: Family<'kind'> = {
  passing: ({ kinds }) => kinds,
  profile: ({ kinds }) => ({
    kinds,
    literals: kinds === Kind.Null ? [null] : kinds === Kind.Undefined ? [undefined] : undefined,
  }),
  runners: /* @__PURE__ */ everyWay((value, node, run) =>
    node.passing & kindOf(value) ? value : fail(value, node, run),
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

/** Whether a node tests its value without looking inside it or calling anyone. */
export function isLeaf({ shape }: Node): boolean {
  return shape.family.mapChildren === undefined && shape.type !== 'foreign';
}
