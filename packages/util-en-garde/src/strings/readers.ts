// A reader is a copy of a node that decodes a slot. Each of its containers and leaves has a step
// before it that opens the slot, and all else is left to the engine's own rules.
import { profileOf } from '../engine/facts.js';
import { fail, Failure } from '../engine/failure.js';
import { Kind } from '../engine/kinds.js';
import { type Family, mapChildren, Node, Trait } from '../engine/node.js';
import { write } from '../engine/properties.js';
import { handOn, normalizeShape, wrapper } from '../engine/rules/conversions.js';
import { unionPlanOf } from '../engine/rules/discriminant.js';
import { Direction, type Place, type Run } from '../engine/run.js';
import { runnerOf } from '../engine/runners.js';
import type { ShapeOf } from '../engine/shape.js';
import { type Open, openArray, openObject, openRecord } from './containers.js';
import { Leaf, leafOf } from './leaves.js';
import { Unreadable } from './scalars.js';
import { singleOf, singleOfLiterals } from './singles.js';
import { slotOf, viewOf, withoutSlot } from './views.js';
import { isSubmitted, requireCarried } from './wire.js';

interface Opening {
  /** Made at the first run, when every recursive codec is declared. */
  open: Open | undefined;
  readonly make: () => Open;
  /** The kinds of view that it takes. */
  readonly kinds: Kind;
}

type OpeningShape = ShapeOf<'normalize'> & { readonly opening: Opening };

const ANY_VIEW = Kind.Object | Kind.Array | Kind.String;

function runOpening(
  input: unknown,
  node: Node<'normalize'>,
  run: Run,
  place: Place | undefined,
): unknown {
  const { inner, opening } = node.shape as OpeningShape;
  const slot = slotOf(input);
  const value = slot ? (opening.open ??= opening.make())(slot) : input;
  if (value instanceof Unreadable) return fail(slot, inner, run, value.code, value.message);
  const result = runnerOf(inner, run)(value, inner, run, place);
  return result === value ? withoutSlot(result) : result;
}

const family: Family<'normalize'> = {
  mapChildren: wrapper.mapChildren,
  traits: ({ inner }) => inner.traits | Trait.Changes | Trait.Converts,
  // A value that its object has read already needs no opening.
  passingKinds: ({ inner }) => {
    const leaf = leafOf(inner);
    return leaf === Leaf.String || leaf === Leaf.Number || leaf === Leaf.Boolean
      ? inner.passingKinds
      : Kind.None;
  },
  profile(shape, direction) {
    const profile = profileOf(shape.inner, direction);
    if (direction !== Direction.Decode) return profile;
    const absent = profile.kinds & (Kind.Null | Kind.Undefined);
    return { ...profile, kinds: absent | (shape as OpeningShape).opening.kinds };
  },
  runners: [runOpening, handOn, handOn],
};

function behind(inner: Node, make: () => Open, kinds = ANY_VIEW): Node {
  const opening: Opening = { open: undefined, make, kinds };
  const shape: OpeningShape = { ...normalizeShape(inner, (value) => value), family, opening };
  return new Node(shape, inner.codec);
}

const readers = /* @__PURE__ */ new WeakMap<Node, Node>();

/** The reader of a node on the wire. */
export function readerOf(node: Node): Node {
  if (!readers.has(node)) readers.set(node, makeReader(node));
  return readers.get(node)!;
}

function withReaders({ shape, codec }: Node, change = readerOf): Node {
  return new Node(
    mapChildren(shape, (child, link) => (isSubmitted(link) ? change(child) : child)),
    codec,
  );
}

function makeReader(node: Node): Node {
  const { shape } = node;
  const leaf = leafOf(node);
  // What was declared too late for `fromStrings` to see is refused when it is reached.
  if (leaf === Leaf.Impossible || shape.type === 'collection') requireCarried(node);
  if (leaf === Leaf.Nothing) return node;
  if (leaf === Leaf.Anything)
    return behind(
      node,
      () =>
        ({ submitted = {} }) =>
          submitted,
    );
  if (leaf === Leaf.List)
    return behind(
      node,
      () =>
        ({ submitted = [] }) =>
          [submitted].flat(),
    );
  const single = singleOf(node);
  if (single) return behind(node, () => (slot) => single.open(slot));
  switch (shape.type) {
    case 'object':
      return behind(withReaders(node), () => openObject(shape), Kind.Object);
    case 'record':
      return behind(withReaders(node), () => openRecord(shape.item), Kind.Object);
    case 'array':
      return behind(withReaders(node, shape.lenient && notingDrops), () => openArray(shape));
    case 'union':
      return readerOfUnion(node, shape);
    case 'intersection':
      // Text goes as it is, so that merging sees which member changed it.
      return behind(withReaders(node), () => (slot) => slot.text ?? viewOf(slot, node));
    default:
      return 'readsStrings' in shape && 'inner' in shape
        ? readerOf(shape.inner)
        : withReaders(node);
  }
}

function readerOfUnion(node: Node, { members }: ShapeOf<'union'>): Node {
  const union = withReaders(node) as Node<'union'>;
  const hasChoice = members.filter((member) => leafOf(member) !== Leaf.Nothing).length > 1;
  return hasChoice ? behind(union, () => openUnion(union)) : union;
}

/** Shows a union its tag as the literal that it spells. */
function openUnion(union: Node<'union'>): Open {
  const { discriminant } = unionPlanOf(union, Direction.Decode);
  if (!discriminant) return (slot) => viewOf(slot, union);
  const { key, members } = discriminant;
  const tags = singleOfLiterals([...members.keys()]);
  const absent = members.has(null) && !members.has(undefined) ? null : undefined;
  return (slot) =>
    viewOf(slot, union, (view) => {
      const child = slot.find(key);
      const tag = child && tags.open(child);
      if (tag === undefined && absent === undefined) delete view[key];
      else if (!(tag instanceof Unreadable)) write(view, key, tag ?? absent);
    });
}

/** The paths of later checks count only the rows that a lenient array kept. */
const noting: Family<'normalize'> = {
  ...wrapper,
  traits: ({ inner }) => inner.traits,
  runners: [
    (input, node, run, place) => {
      const result = handOn(input, node, run, place);
      const slot = slotOf(input);
      if (slot) slot.isDropped = result instanceof Failure;
      return result;
    },
    handOn,
    handOn,
  ],
};

function notingDrops(item: Node): Node {
  return new Node(
    { ...normalizeShape(readerOf(item), (value) => value), family: noting },
    item.codec,
  );
}
