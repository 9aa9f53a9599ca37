// The shape of a codec that `fromStrings` returns.
import type * as t from 'io-ts';
import { gather, markOf, refuseAsync } from '../engine/deferred.js';
import { fail, Failure, Stop } from '../engine/failure.js';
import { profileOf } from '../engine/facts.js';
import { Kind } from '../engine/kinds.js';
import { type Family, type Node, planned, Trait } from '../engine/node.js';
import { nodeOf } from '../engine/node-of.js';
import { read, write } from '../engine/properties.js';
import { reword } from '../engine/rules/annotations.js';
import { handOn, normalizeShape, wrapper } from '../engine/rules/conversions.js';
import { Direction, Mode, type Place, type Run } from '../engine/run.js';
import { runnerOf, warm } from '../engine/runners.js';
import type { ShapeOf } from '../engine/shape.js';
import { expectedOf } from '../issues/expected.js';
import type { Fault } from '../issues/fault.js';
import { kindName } from '../issues/text.js';
import { Presence } from './absence.js';
import { type Layout, layoutOf } from './layout.js';
import { Leaf, leafOf } from './leaves.js';
import { MOST_LEVELS } from './names.js';
import { readerOf } from './readers.js';
import { Slot } from './slot.js';
import { readSubmission, Refused } from './submission.js';
import { asSubmitted } from './submitted-faults.js';
import { onWire, partsOf, requireCarried } from './wire.js';
import { writeFields } from './writer.js';

const checked = /* @__PURE__ */ new WeakSet<Node>();

/** A codec's node on the wire. It throws unless that is a set of named fields that text can carry. */
export function fieldsOnWire(codec: t.Any): Node {
  const { shape } = nodeOf(codec);
  const node = onWire('readsStrings' in shape && 'inner' in shape ? shape.inner : nodeOf(codec));
  if (checked.has(node)) return node;
  requireCarried(node);
  for (const part of partsOf([node])) {
    const hasNames = ['object', 'record', 'intersection', 'lazy'].includes(part.shape.type);
    if (hasNames || leafOf(part) === Leaf.Nothing) continue;
    const reason = part.shape.type === 'foreign' ? 'its keys cannot be seen' : 'fields have names';
    throw new TypeError(
      `Text cannot carry ${expectedOf(part.codec)}, at the root: ${reason}. Use eg.object or eg.record`,
    );
  }
  checked.add(node);
  return node;
}

interface Plan {
  readonly layout: Layout;
  readonly presence: Presence;
  readonly reader: Node;
}

const planOf = /* @__PURE__ */ planned(({ shape: { inner } }: Node<'normalize'>): Plan => {
  const wire = onWire(inner);
  return { layout: layoutOf(wire), presence: new Presence(wire), reader: readerOf(wire) };
});

function decode(
  input: unknown,
  node: Node<'normalize'>,
  run: Run,
  place: Place | undefined,
): unknown {
  const { layout, presence, reader } = planOf(node, Direction.Decode);
  refuseAsync(reader, run);
  const root = readSubmission(input, layout);
  if (!(root instanceof Slot)) return refuseWhole(input, node, run, root);
  warm(reader);
  const mark = markOf(run);
  const result = runnerOf(reader, run)(presence.ofField(root), reader, run, place);
  if (markOf(run) > mark) gather(run, mark, place, (faults) => asSubmitted(root, faults));
  if (result instanceof Failure && result.stop !== Stop.Verdict)
    result.faults = asSubmitted(root, result.faults);
  return result;
}

function refuseWhole(input: unknown, node: Node<'normalize'>, run: Run, why: Refused): Failure {
  let failure: Failure;
  if (why === Refused.Kind) {
    const message = `expected FormData, URLSearchParams, a query string or a record of strings, received ${kindName(input)}`;
    failure = fail(input, node, run, 'type', message);
  } else {
    const message = `a name is nested more than ${MOST_LEVELS} levels deep`;
    const details = { maxDepth: MOST_LEVELS };
    failure = fail(input, node, run.as(Mode.Issues), 'too_deep', message, details);
    failure.stop = Stop.TooDeep;
  }
  for (const fault of failure.faults) word(fault, node.shape.inner);
  return failure;
}

/** The codec's own messages hold for an input that never reaches it, too. */
function word(fault: Fault, { shape }: Node): void {
  if (!('inner' in shape)) return;
  word(fault, shape.inner);
  if (shape.type === 'annotated') reword(shape, [fault]);
}

function encode(value: unknown, node: Node<'normalize'>, run: Run): unknown {
  const wire = onWire(node.shape.inner);
  const encoded = runnerOf(wire, run)(value, wire, run, undefined);
  if (encoded instanceof Failure) return encoded;
  const fields = {};
  writeFields(encoded, layoutOf(wire), (name, text) => {
    const earlier = read(fields, name);
    if (Array.isArray(earlier)) earlier.push(text);
    else write(fields, name, earlier === undefined ? text : [earlier, text]);
  });
  return fields;
}

// It passes for a wrapper, so that JSON Schema and derived codecs go on to the codec inside.
const family: Family<'normalize'> = {
  mapChildren: wrapper.mapChildren,
  traits: ({ inner }) =>
    (inner.traits & Trait.Inherited) | Trait.Changes | Trait.Converts | Trait.Encodes,
  profile: ({ inner }, direction) =>
    direction === Direction.Decode
      ? { kinds: Kind.String | Kind.Object }
      : profileOf(inner, direction),
  runners: [decode, handOn, encode],
};

export function rootShape(inner: Node): ShapeOf<'normalize'> {
  const shape = { ...normalizeShape(inner, (value) => value), family, readsStrings: true };
  return shape;
}
