import { Kind, kindOf } from '../document/kinds.js';
import { arrayNode } from './arrays.js';
import { conditionRules } from './conditions.js';
import { allowedValues } from './conjunction.js';
import type { Task } from './context.js';
import { Node } from './node.js';
import { objectNode } from './objects.js';
import { booleanNode, numberNode, stringNode } from './scalars.js';
import { unionNodes } from './unions.js';

const FAMILIES = [
  [Kind.Object, objectNode],
  [Kind.Array, arrayNode],
  [Kind.String, stringNode],
  [Kind.Number, numberNode],
  [Kind.Boolean, booleanNode],
] as const;

/** Whether a node says no more than its kind. */
function isBare({ shape, rules }: Node, anything: Node): boolean {
  if (rules.length > 0) return false;
  if (shape.type === 'object') return shape.fields.size === 0 && !shape.rest;
  if (shape.type === 'array') return shape.prefix.length === 0 && shape.rest === anything;
  return ['string', 'number', 'integer', 'boolean'].includes(shape.type);
}

/** A node for each kind of value that is possible. */
function nodesByKind(task: Task): Node[] {
  const values = allowedValues(task.schemas);
  return FAMILIES.flatMap(([kinds, build]) => {
    if (!(task.node.kinds & kinds)) return [];
    const node = build(task);
    if (values && kinds & (Kind.Object | Kind.Array)) {
      const listed = values.filter((value) => kindOf(value) === kinds);
      node.rules.push({ name: 'equalsOneOf', args: [listed], readsContent: true });
    }
    return node;
  });
}

/** Gives a node the shape and the rules that its schemas ask for. */
export function fillNode(task: Task): void {
  const { node, schemas, context } = task;
  const kinds = node.kinds & Kind.NotNull;
  const byKind = nodesByKind(task);
  const unions = unionNodes(task);
  const rules = conditionRules(task);

  // `eg.unknown` would show `null` to the rules, which `nullable` overrides.
  const isNullExempt = rules.length > 0 && schemas.some(({ isNullable }) => isNullable);
  const isAnything = node.kinds === Kind.Any && !isNullExempt;
  const members = byKind.filter(({ shape }) => shape.type !== 'never');
  const own =
    members.length === 1 ? members[0] : new Node(node.pointer, kinds, { type: 'union', members });
  const saysOnlyKinds = byKind.every((one) => isBare(one, context.nodeFor([])));
  // The members of a union see to the kinds themselves.
  const parts = saysOnlyKinds && (isAnything || unions.length > 0) ? unions : [own, ...unions];

  if (parts.length > 1) node.shape = { type: 'intersection', members: parts };
  else if (parts.length === 1) [node.shape, node.rules] = [parts[0].shape, parts[0].rules];
  node.rules.push(...rules);
}
