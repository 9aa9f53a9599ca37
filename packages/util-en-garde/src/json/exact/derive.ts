import { profileOf } from '../../engine/facts.js';
import { Kind } from '../../engine/kinds.js';
import { type Family, mapChildren, Node, Trait } from '../../engine/node.js';
import { handOn, normalizeShape, wrapper } from '../../engine/rules/conversions.js';
import type { Place, Run } from '../../engine/run.js';
import type { Shape } from '../../engine/shape.js';
import { Role } from '../../issues/fault.js';
import type { Issue } from '../../issues/issue.js';
import { Want, wantOf } from './leaves.js';
import { dropsRows, isOnWire, needsSource } from './reach.js';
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
  if (wantOf(node.shape)) return { ...normalizeShape(node, (value) => value), family: taking };
  const shape = mapChildren(node.shape, (child, link) =>
    isOnWire(node.shape, link) ? forReading(child) : child,
  );
  const onDrop = shape.type === 'array' && shape.lenient?.onDrop;
  if (!onDrop) return shape;
  const hold = (issues: Issue[]): void => currentReading().drop(issues, onDrop);
  return { ...shape, lenient: { onDrop: hold } };
}

/** Stands before an exact leaf, and gives it the source in place of the parsed value. */
const taking: Family<'normalize'> = {
  mapChildren: wrapper.mapChildren,
  traits: () => Trait.Changes | Trait.NeedsPlace,
  profile: ({ inner }, direction) => ({ kinds: profileOf(inner, direction).kinds | Kind.Number }),
  runners: [
    (value, node: Node<any>, run, place) =>
      handOn(take(value, wantOf(node.shape.inner.shape), run, place!), node, run),
    handOn,
    handOn,
  ],
};

function take(value: unknown, want: Want, run: Run, place: Place): unknown {
  if (want !== Want.ValueText && typeof value !== 'number') return value;
  const reading = currentReading();
  let step = place;
  while (step.role >= Role.Member) step = step.outer!;
  const span = step.outer
    ? reading.offers?.get(step.outer.actual)?.[step.key]
    : reading.offers?.get(reading.root)?.[0];
  if (!span) return value;
  const { taken } = reading;
  // Deferred, so that it does not count if this member of a union fails after all.
  if (taken) run.agenda!.deferred.push({ place, perform: () => taken.push(span) });
  return reading.exactly(want, span.start, span.end);
}
