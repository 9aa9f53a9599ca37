import { Kind } from '../document/kinds.js';
import type { Schema } from '../document/schema.js';
import { every } from './conjunction.js';
import type { Task } from './context.js';
import { branchesOf, evaluatesAll, unevaluatedRule, warnOfUnevaluated } from './evaluated.js';
import { Node, type Rule } from './node.js';
import { countRules, tightest } from './scalars.js';

/** One schema's say on each position. */
interface Layer {
  readonly prefix: readonly (Schema | undefined)[];
  readonly rest: Schema | undefined;
}

const longestPrefix = (schemas: readonly Schema[]): number =>
  Math.max(0, ...every(schemas, 'prefixItems').map(({ length }) => length));

function addUnevaluated(task: Task, owner: Schema, layers: Layer[], rules: Rule[]): void {
  const { node, context } = task;
  const keyword = 'unevaluatedItems';
  const branches = branchesOf(owner, context);
  if (!branches) return warnOfUnevaluated(node, owner, keyword);
  if (evaluatesAll(branches[0], owner, keyword)) return;
  const evaluating = branches.flatMap((branch) => {
    const count = evaluatesAll(branch, owner, keyword) ? Infinity : longestPrefix(branch.schemas);
    const matching = every(branch.schemas, 'contains').map((one) => context.nodeFor([one]));
    const evaluated = { ...(count > 0 && { count }), ...(matching.length > 0 && { matching }) };
    return Object.keys(evaluated).length > 0 ? [[branch, evaluated] as const] : [];
  });
  if (evaluating.every(([branch, { matching }]) => branch === branches[0] && !matching)) {
    const prefix = Array.from<undefined>({ length: longestPrefix(branches[0].schemas) });
    layers.push({ prefix, rest: owner.keywords[keyword] });
  } else rules.push(unevaluatedRule(owner, keyword, evaluating, context));
}

function containsRules({ context }: Task, { keywords, pointer }: Schema): Rule[] {
  const { contains, minContains = 1, maxContains } = keywords;
  if (!contains || (minContains === 0 && maxContains === undefined)) return [];
  const item = context.nodeFor([contains]);
  const rule = { name: 'contains', readsContent: true };
  const atLeast = { ...rule, args: minContains === 1 ? [item] : [item, minContains] };
  const atMost = {
    ...rule,
    name: 'containsAtMost',
    args: [item, maxContains!],
    negated: [item],
    origin: { pointer, keyword: 'maxContains' },
  };
  return [...(minContains > 0 ? [atLeast] : []), ...(maxContains === undefined ? [] : [atMost])];
}

export function arrayNode(task: Task): Node {
  const { node, schemas, context } = task;
  const layers = schemas.map<Layer>(({ keywords }) => ({
    prefix: keywords.prefixItems ?? [],
    rest: keywords.items,
  }));
  const rules = schemas.flatMap((schema) => containsRules(task, schema));
  if (every(schemas, 'uniqueItems').length > 0) {
    rules.push({ name: 'unique', args: [], readsContent: true });
  }
  for (const schema of schemas) {
    if (schema.keywords.unevaluatedItems) addUnevaluated(task, schema, layers, rules);
  }

  const nodeAt = (index: number): Node =>
    context.nodeFor(
      layers.flatMap(({ prefix, rest }) => (index < prefix.length ? prefix[index] : rest) ?? []),
    );
  const [least = 0, most] = [tightest(schemas, 'minItems'), tightest(schemas, 'maxItems')];
  const length = Math.min(most ?? Infinity, Math.max(...layers.map(({ prefix }) => prefix.length)));
  const prefix = Array.from({ length }, (_, index) => nodeAt(index));
  const isClosed = length === most;
  const rest = isClosed ? new Node(node.pointer, 0, { type: 'never' }) : nodeAt(Infinity);
  const lengths = countRules([least > length ? least : undefined, isClosed ? undefined : most]);
  const shape = { type: 'array', prefix, required: Math.min(least, length), rest } as const;
  return new Node(node.pointer, Kind.Array, shape, [...lengths, ...rules]);
}
