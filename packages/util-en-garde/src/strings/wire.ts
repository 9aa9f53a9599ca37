// A codec's wire side as text can carry it: the form that is read, written and described.
import type { SelfDescribing } from '../checks/keywords.js';
import { DateFromISOString } from '../conversions/dates.js';
import { MOST_DEFINITIONS, reachable } from '../engine/facts.js';
import { childrenOf, type Link, mapChildren, Node } from '../engine/node.js';
import { nodeOf } from '../engine/node-of.js';
import { arrayShape } from '../engine/rules/arrays.js';
import { convertShape } from '../engine/rules/conversions.js';
import type { Shape, ShapeOf } from '../engine/shape.js';
import { expectedOf } from '../issues/expected.js';
import { formatPath } from '../issues/text.js';
import { equivalentOf } from '../io-ts/equivalent.js';
import { DATE_TEXT, Leaf, leafOf } from './leaves.js';

/** Whether a child meets submitted values. A record's keys are text already. */
export function isSubmitted(link: Link): boolean {
  return link !== 'result' && link !== 'key';
}

const UPLOAD = { type: 'string', format: 'binary' };

/** The shape that stands in for a node on the wire, if it needs one. */
function standInFor(node: Node): Shape | undefined {
  const { shape, codec } = node;
  if (shape.type === 'collection' && !shape.key) {
    const description: SelfDescribing = { keywords: { uniqueItems: true }, keepsSize: true };
    return convertShape({
      from: new Node(arrayShape(onWire(shape.item)), codec),
      to: node,
      decode: Object.assign((items: unknown[]) => new Set(items), description),
      encode: (items: Set<unknown>) => [...items],
      isTrusted: true,
    });
  }
  const leaf = leafOf(node);
  if (leaf === Leaf.Date) {
    const conversion = nodeOf(DateFromISOString).shape as ShapeOf<'convert'>;
    return { ...conversion, from: new Node(DATE_TEXT, codec), to: node };
  }
  if (leaf === Leaf.Upload && shape.type === 'guard' && !shape.keywords)
    return { ...shape, keywords: UPLOAD };
  const equivalent = equivalentOf(node);
  return equivalent === node ? undefined : onWire(equivalent).shape;
}

function mayNeedStandIn(node: Node): boolean {
  const leaf = leafOf(node);
  return (
    ['collection', 'foreign'].includes(node.shape.type) ||
    leaf === Leaf.Date ||
    leaf === Leaf.Upload
  );
}

const wireNodes = /* @__PURE__ */ new WeakMap<Node, Node>();

/**
 * A node that decodes to the same type, from dates as text and sets as lists, and in which io-ts's
 * own types can be seen into. A node that needs none of that is itself, and so keeps its schema.
 */
export function onWire(node: Node): Node {
  let wire = wireNodes.get(node);
  if (!wire) {
    const shape = standInFor(node) ?? withChildrenOnWire(node);
    wire = shape ? new Node(shape, node.codec) : node;
    wireNodes.set(node, wire).set(wire, wire);
  }
  return wire;
}

function withChildrenOnWire(node: Node): Shape | undefined {
  let isChanged = false;
  const shape = mapChildren(node.shape, (child, link) => {
    const wire = isSubmitted(link) ? onWire(child) : child;
    isChanged ||= wire !== child;
    return wire;
  });
  // It is the same codec in another notation, so it keeps its id and a schema that it was given.
  if (isChanged && shape.type === 'annotated' && shape.source)
    return { ...shape, source: onWire(shape.source) };
  if (shape.type !== 'lazy') return isChanged ? shape : undefined;
  const { nodes, isComplete } = reachable(node);
  return !isComplete || [...nodes].some(mayNeedStandIn) ? shape : undefined;
}

/** Throws if a node on the wire holds what text cannot carry. */
export function requireCarried(root: Node): void {
  const paths = new Map<Node, (string | number)[]>([[root, []]]);
  let definitions = 0;
  for (const [node, path] of paths) {
    const { shape, codec } = node;
    if (shape.type === 'collection' || leafOf(node) === Leaf.Impossible) {
      const place = formatPath(path).replaceAll('["*"]', '[*]') || 'the root';
      const advice = shape.type === 'collection' ? 'mapFromObject' : 'a conversion from a string';
      throw new TypeError(`Text cannot carry ${expectedOf(codec)}, at ${place}. Use ${advice}`);
    }
    const inside = mapChildren(shape, (child, link) => {
      const key = typeof link === 'object' ? link.key : typeof link === 'number' ? link : '*';
      if (isSubmitted(link) && !paths.has(child))
        paths.set(child, link === 'whole' ? path : [...path, key]);
      return child;
    });
    if (inside.type === 'lazy' && ++definitions < MOST_DEFINITIONS) definitionOf(inside);
  }
}

/** `undefined` while the definition refers to a codec that is not declared yet. */
function definitionOf(shape: ShapeOf<'lazy'>): Node | undefined {
  try {
    return shape.resolve();
  } catch {
    return undefined;
  }
}

/** The containers and leaves that meet a node's whole value, as far as they are declared yet. */
export function partsOf(start: readonly Node[]): Node[] {
  const nodes = new Set(start);
  const parts: Node[] = [];
  for (const node of nodes) {
    const { shape } = node;
    const definition =
      shape.type === 'lazy' && nodes.size < 100 * MOST_DEFINITIONS && definitionOf(shape);
    const inner = definition ? [definition] : childrenOf(shape, (link) => link === 'whole');
    for (const child of inner) nodes.add(child);
    if (inner.length === 0 || isStrict(shape)) parts.push(node);
  }
  return parts;
}

export function isStrict(shape: Shape): boolean {
  return 'unknownKeys' in shape && shape.unknownKeys === 'refuse';
}
