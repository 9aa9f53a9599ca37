import * as t from 'io-ts';
import { Kind } from '../../engine/kinds.js';
import { Node, nodeOf } from '../../engine/node.js';
import type { Shape } from '../../engine/shape.js';
import { state } from '../../engine/state.js';
import type { Issue } from '../../issues/issue.js';
import { Want, wantOf } from './leaves.js';
import { dropsRows, needsSource, wireChildren } from './reach.js';
import { currentReading } from './reading.js';

const derived = /* @__PURE__ */ new WeakMap<Node, Node>();

/**
 * A node that does what the given one does, except that its exact leaves first take up the
 * source offered at their place, and its dropped rows are handed to the current reading.
 * Everything else in it meets the values of `JSON.parse`.
 */
export function forReading(node: Node): Node {
  if (!needsSource(node) && !dropsRows(node)) return node;
  if (!derived.has(node)) derived.set(node, new Node(deriveShape(node), node.codec));
  return derived.get(node)!;
}

function deriveShape(node: Node): Shape {
  const { shape } = node;
  switch (shape.type) {
    case 'kind':
    case 'guard': {
      const arriving = new Node({ type: 'kind', kinds: shape.kinds | Kind.Number }, node.codec);
      const taking: Shape = { type: 'pipe', from: arriving, to: taker(wantOf(shape)) };
      return { type: 'pipe', from: new Node(taking, node.codec), to: node };
    }
    case 'object':
      return {
        ...shape,
        fields: shape.fields.map((field) => ({ ...field, node: forReading(field.node) })),
      };
    case 'record':
      return { ...shape, item: forReading(shape.item) };
    case 'array': {
      const { onDrop } = shape;
      const holding = onDrop && {
        onDrop: (issues: Issue[]) => currentReading().drops.push({ issues, onDrop }),
      };
      return { ...shape, item: forReading(shape.item), ...holding };
    }
    case 'tuple': {
      const rest = shape.rest && forReading(shape.rest);
      return { ...shape, items: shape.items.map(forReading), rest };
    }
    case 'union':
    case 'intersection':
      return { ...shape, members: shape.members.map(forReading) };
    case 'lazy':
      return { ...shape, resolve: () => forReading(shape.resolve()) };
    case 'pipe':
    case 'convert': {
      const [from, to = shape.to] = wireChildren(shape).map(forReading);
      return { ...shape, from, to };
    }
    case 'check': {
      const subset = shape.subset && { subset: forReading(shape.subset) };
      return { ...shape, inner: forReading(shape.inner), ...subset };
    }
    case 'exact':
    case 'recover':
    case 'annotated':
      return { ...shape, inner: forReading(shape.inner) };
    case 'literal':
    case 'collection':
    case 'foreign':
      return shape;
  }
}

/** A plain io-ts type, because the engine tells those where in the data they are. */
function taker(want: Want): Node {
  const validate: t.Validate<unknown, unknown> = (value, context) =>
    t.success(
      want === Want.ValueText || typeof value === 'number' ? take(want, value, context) : value,
    );
  return nodeOf(new t.Type('source', t.unknown.is, validate, t.identity));
}

function take(want: Want, value: unknown, context: t.Context): unknown {
  const reading = currentReading();
  // The entries for positions in a union or an intersection repeat the value.
  let index = context.length - 1;
  while (index > 0 && context[index - 1].actual === value) index--;
  const span =
    index === 0
      ? reading.offers.get(reading.root)?.[0]
      : reading.offers.get(context[index - 1].actual)?.[context[index].key];
  if (!span) return value;
  const { taken } = reading;
  // Deferred, so that it does not count if this member of a union fails after all.
  if (taken) state.deferred.push(() => taken.push(span));
  return reading.exactly(want, span.start, span.end);
}
