import { hasTrait, profileOf } from '../../engine/facts.js';
import { Kind } from '../../engine/kinds.js';
import { type Family, mapChildren, Node, Trait } from '../../engine/node.js';
import { isPlainContainer, write } from '../../engine/properties.js';
import { handOn, normalizeShape, wrapper } from '../../engine/rules/conversions.js';
import type { Place, Run, Runner } from '../../engine/run.js';
import type { Shape, ShapeOf } from '../../engine/shape.js';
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
  if (shape.type === 'intersection' && shape.merge) {
    const { merge } = shape;
    const keepingDigits: typeof merge = (input, parts, run) =>
      parts.reduce((all, { value }) => withDigits(all, value, input), merge(input, parts, run));
    return { ...shape, merge: keepingDigits };
  }
  if (shape.type === 'normalize' && !hasTrait(node, Trait.Converts)) return retaking(shape);
  const onDrop = shape.type === 'array' && shape.lenient?.onDrop;
  if (!onDrop) return shape;
  const hold = (issues: Issue[]): void => currentReading().drop(issues, onDrop);
  return { ...shape, lenient: { onDrop: hold } };
}

/** io-ts keeps one member's result for each key, which may hold the rounded form of another's bigint. */
function withDigits(merged: any, part: any, input: any): unknown {
  if (typeof part === 'bigint') return merged === input && Number(part) === input ? part : merged;
  if (merged === part || ![merged, part, input].every(isPlainContainer)) return merged;
  let result = merged;
  for (const key of Object.keys(input)) {
    const next = withDigits(merged[key], part[key], input[key]);
    if (Object.is(next, merged[key])) continue;
    if (result === merged) result = Array.isArray(merged) ? [...merged] : { ...merged };
    write(result, key, next);
  }
  return result;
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

/** A `normalize` that changes a value forgets what was deferred for it, and so that its source was taken. */
function retaking(shape: ShapeOf<'normalize'>): Shape {
  const [normalize, ...others] = shape.family.runners;
  const decode: Runner = (value, node, run, place) => {
    const result = normalize(value, node, run, place);
    if (place && typeof result === 'bigint') take(value, Want.Integer, run, place);
    return result;
  };
  return { ...shape, family: { ...shape.family, runners: [decode, ...others] } };
}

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
