import { Kind } from '../document/kinds.js';
import type { Schema } from '../document/schema.js';
import { conjunctionOf } from './conjunction.js';
import type { Context } from './context.js';
import type { Argument, Node, Rule } from './node.js';

type Keyword = 'unevaluatedProperties' | 'unevaluatedItems';

/** Schemas that evaluate parts of a value if it passes all of `when` and none of `unless`. */
export interface Branch {
  readonly schemas: readonly Schema[];
  readonly when: readonly Schema[];
  readonly unless: readonly Schema[];
}

const MAX_BRANCHES = 200;

/**
 * What decides which parts are left for a schema's `unevaluated*`. The first branch always
 * applies. There is no answer if part of the schema is lost, or if it branches without end.
 */
export function branchesOf(owner: Schema, context: Context): Branch[] | undefined {
  const branches: Branch[] = [{ schemas: conjunctionOf([owner]), when: [], unless: [] }];
  for (const { schemas, when, unless } of branches) {
    const add = (schema: Schema | undefined, passes: Schema[], fails: Schema[] = []): void => {
      if (!schema) return;
      const conditions = { when: [...when, ...passes], unless: [...unless, ...fails] };
      branches.push({ schemas: conjunctionOf([schema]), ...conditions });
    };
    for (const { keywords, warnings, pointer } of schemas) {
      if (warnings.length > 0 || branches.length > MAX_BRANCHES) return undefined;
      const { anyOf = [], oneOf = [], dependentSchemas = [], conditional } = keywords;
      for (const member of [...anyOf, ...oneOf]) add(member, [member]);
      for (const [key, schema] of dependentSchemas) {
        add(schema, [context.implied({ type: 'object', required: [key] }, pointer)]);
      }
      if (!conditional) continue;
      add(conditional.condition, [conditional.condition]);
      add(conditional.ifTrue, [conditional.condition]);
      add(conditional.ifFalse, [], [conditional.condition]);
    }
  }
  return branches;
}

/** Whether a branch leaves no part for its owner's keyword. */
export function evaluatesAll({ schemas }: Branch, owner: Schema, keyword: Keyword): boolean {
  const rest = keyword === 'unevaluatedItems' ? 'items' : 'additionalProperties';
  return schemas.some((one) => one.keywords[rest] || (one !== owner && one.keywords[keyword]));
}

/** The check for when it depends on the value which parts are evaluated. */
export function unevaluatedRule(
  owner: Schema,
  keyword: Keyword,
  branches: readonly (readonly [Branch, Record<string, Argument>])[],
  context: Context,
): Rule {
  const kinds = keyword === 'unevaluatedItems' ? Kind.Array : Kind.Object;
  const nodesOf = (schemas: readonly Schema[]): Node[] =>
    schemas.map((schema) => context.operandFor(schema, kinds));
  const entries = branches.map(([{ when, unless }, evaluated]) => ({
    ...(when.length > 0 && { when: nodesOf(when) }),
    ...(unless.length > 0 && { unless: nodesOf(unless) }),
    ...evaluated,
  }));
  return {
    name: keyword,
    args: [context.nodeFor([owner.keywords[keyword]!]), entries],
    readsContent: true,
    inPlace: entries.flatMap(({ when = [], unless = [] }) => [...when, ...unless]),
    negated: entries.flatMap(({ unless = [] }) => unless),
    origin: { pointer: owner.pointer, keyword },
  };
}

export function warnOfUnevaluated(node: Node, owner: Schema, keyword: Keyword): void {
  node.warn(
    `${keyword} depends on schemas that cannot be read, so it is not enforced`,
    owner.pointer,
  );
}
