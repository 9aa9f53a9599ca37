import { leadingTo, orderOf } from '../model/graphs.js';
import {
  childrenOf,
  convertingAmong,
  type Field,
  type Node,
  type ObjectShape,
  operandsOf,
  partsOf,
} from '../model/node.js';
import { capitalized, type Names, pascalCase } from './names.js';

/**
 * TypeScript spells out an inferred type in a declaration file, with every type inside it, and
 * gives up at a million characters. Above this many codecs, we write the type ourselves.
 */
const MAX_INFERRED = 500;

/** A node that is exported, or is the body of a response. */
export interface Root {
  readonly node: Node;
  readonly name: string;
  readonly isExported: boolean;
}

/** Which nodes get a declaration of their own, in what order, and of what kind. */
export interface Plan {
  /** Each comes after those that it uses, cycles aside. */
  readonly declared: ReadonlyMap<Node, string>;
  readonly exported: ReadonlySet<Node>;
  readonly cyclic: ReadonlySet<Node>;
  /** The declarations whose types are written out and not inferred. */
  readonly annotated: ReadonlySet<Node>;
  readonly converting: ReadonlySet<Node>;
  readonly withBigint: ReadonlySet<Node>;
}

/** The bases to extend, and the fields that they do not already give. A lazy codec has no fields. */
export function inheritanceOf(
  shape: ObjectShape,
  cyclic: ReadonlySet<Node>,
): { bases: Node[]; fields: [string, Field][] } {
  const bases = shape.bases.filter((base) => !cyclic.has(base));
  const inherited = new Map(bases.flatMap((base) => [...(base.shape as ObjectShape).fields]));
  const fields = [...shape.fields].filter(([key, { node, isRequired }]) => {
    const field = inherited.get(key);
    return field?.node !== node || field.isRequired !== isRequired;
  });
  return { bases, fields };
}

/** The nodes that a node's code mentions, each with a word for its role. */
function mentionsOf(node: Node, cyclic: ReadonlySet<Node>): [Node, string][] {
  const { shape, rules } = node;
  const all = (nodes: readonly Node[], role: string): [Node, string][] =>
    nodes.map((child) => [child, role]);
  const operands = all(rules.flatMap(operandsOf), 'Rule');
  switch (shape.type) {
    case 'alias':
      return [[shape.target, ''], ...operands];
    case 'union':
    case 'intersection':
      return [...all(shape.members, shape.members.length > 1 ? 'Member' : ''), ...operands];
    case 'array':
      return [...all([...shape.prefix, shape.rest], 'Item'), ...operands];
    case 'object': {
      const { bases, fields } = inheritanceOf(shape, cyclic);
      return [
        ...all(bases, 'Base'),
        ...fields.map(([key, field]): [Node, string] => [field.node, key]),
        ...all(shape.keys ? [shape.keys] : [], 'Key'),
        ...all(shape.rest ? [shape.rest] : [], 'Value'),
        ...operands,
      ];
    }
    default:
      return operands;
  }
}

/** Whether a node is one word or a few: a name, or a codec without parts. */
const isWord = (node: Node): boolean =>
  node.shape.type === 'alias' || childrenOf(node).length === 0;

/** Whether a node is as short to repeat as to name. */
function isSlight({ shape, rules }: Node): boolean {
  if (rules.some((rule) => operandsOf(rule).length > 0)) return false;
  if (shape.type === 'object') return shape.fields.size === 0 && !shape.rest && !shape.keys;
  if (shape.type === 'array') return shape.prefix.length === 0 && isWord(shape.rest);
  if (shape.type === 'union') return shape.members.every((one) => childrenOf(one).length === 0);
  return shape.type !== 'intersection';
}

const SHARED_BODY =
  /^#(?:\/components)?\/(?:responses|requestBodies|parameters)\/([^/]+)\/(?:content\/[^/]+\/)?schema$/;

/** What to call a node if it needs a name: its parent's and its role, within reason. */
function hintFor({ pointer }: Node, parent: string, role: string): string {
  const component = role ? undefined : SHARED_BODY.exec(pointer)?.[1];
  if (component) return `${pascalCase(component)}Body`;
  const stem = parent.length > 80 ? (/^.{1,40}(?=\p{Lu})/u.exec(parent)?.[0] ?? 'Part') : parent;
  return stem + capitalized(role);
}

/** A name for each node that is written, and the nodes that would be written more than once. */
function survey(roots: readonly Root[], cyclic: ReadonlySet<Node>): [Map<Node, string>, Set<Node>] {
  const hints = new Map(roots.map(({ node, name }) => [node, name]));
  const exported = new Set(roots.flatMap(({ node, isExported }) => (isExported ? node : [])));
  const shared = new Set<Node>();
  const visits = roots.map(({ node }) => node);
  for (const node of visits) {
    for (const [child, role] of mentionsOf(node, cyclic)) {
      if (!hints.has(child)) {
        const { version } = child;
        const original = version && exported.has(version.of) ? hints.get(version.of) : undefined;
        hints.set(
          child,
          original ? original + version!.suffix : hintFor(child, hints.get(node)!, role),
        );
        if (original && !isSlight(child)) shared.add(child);
        visits.push(child);
      } else if (!exported.has(child) && !shared.has(child)) {
        if (isSlight(child) && !cyclic.has(child)) visits.push(child);
        else shared.add(child);
      }
    }
  }
  return [hints, shared];
}

export function planOf(roots: readonly Root[], names: Names): Plan {
  const starts = roots.map(({ node }) => node);
  const { order, cyclic } = orderOf(starts, childrenOf);
  const [hints, shared] = survey(roots, cyclic);
  const exported = new Set(roots.flatMap(({ node, isExported }) => (isExported ? node : [])));
  const outermost = new Set(starts);
  const extended = new Set(
    order.flatMap(({ shape }) => (shape.type === 'object' ? shape.bases : [])),
  );

  const declared = new Map<Node, string>();
  const annotated = new Set<Node>();
  const sizes = new Map<Node, number>();
  for (const node of order.filter((one) => hints.has(one))) {
    const parts = mentionsOf(node, cyclic).map(([child]) => sizes.get(child) ?? 1);
    const size = parts.reduce((sum, part) => sum + part, 1);
    const isNamed = exported.has(node) || shared.has(node);
    // An annotated codec shows no fields to `eg.extend`.
    const isLarge = size > MAX_INFERRED && (isNamed || outermost.has(node)) && !extended.has(node);
    if (isLarge || (isNamed && cyclic.has(node))) annotated.add(node);
    sizes.set(node, annotated.has(node) ? 1 : size);
    if (!isNamed && !isLarge) continue;
    declared.set(node, exported.has(node) ? hints.get(node)! : names.claim(hints.get(node)!));
  }
  const converting = convertingAmong(order);
  const withBigint = leadingTo(converting, ({ shape }) => shape.type === 'bigint', partsOf);
  return { declared, exported, cyclic, annotated, converting, withBigint };
}
