import type * as t from 'io-ts';
import { restOf } from '../builders/object-rules.js';
import type { Codec } from '../codec/codec.js';
import { ENCODING, execute } from '../engine/execute.js';
import { Failure } from '../engine/failure.js';
import { Node, planned, Trait } from '../engine/node.js';
import { Refusal } from '../engine/rules/conversions.js';
import { intersectionShape } from '../engine/rules/intersections.js';
import { recordShape, runRecord, takesEveryKey } from '../engine/rules/records.js';
import type { Runner } from '../engine/run.js';
import type { Shape, ShapeOf } from '../engine/shape.js';
import { isOverride } from '../io-ts/override.js';
import { decodedSide } from './decoded-side.js';
import { Derivation, type Visit } from './derivation.js';
import { joinParts, partsOf } from './join-parts.js';
import { isOpaque, refusingObjects } from './opaque.js';
import { frontsOf, holdsKeys } from './outline.js';

type Policy = 'strip' | 'refuse';

function exactIntersection(visit: Visit, shape: ShapeOf<'intersection'>, policy: Policy): Shape {
  const parts = partsOf(shape.members);
  const joined = joinParts(parts);
  const unknownKeys = shape.unknownKeys === 'strip' ? policy : shape.unknownKeys;
  if (!joined) {
    // Parts that strip need no joining: the intersection keeps each key that any of them kept.
    const isSplit = parts.filter(holdsKeys).length > 1;
    if (isSplit && policy === 'refuse')
      visit.refuse('its parts cannot be read as one object. Join them with eg.extend');
    return visit.children();
  }
  const exact = visit.derive(joined, 'whole');
  const isStricter = unknownKeys !== 'keep' && (unknownKeys !== policy || restOf(exact));
  return isStricter ? intersectionShape([exact], unknownKeys, shape.declared) : exact.shape;
}

/** A conversion's target only tests what the function returns, so its keys are stripped here. */
function strippingResult({ derive }: Visit, shape: ShapeOf<'convert'>, to: Node): Shape {
  const { decode, encode } = shape;
  const stripper = derive(decodedSide.derive(to, '', []), 'result');
  const strip = (value: unknown): unknown => {
    const stripped = value instanceof Refusal ? value : execute(value, stripper, ENCODING);
    return stripped instanceof Failure ? value : stripped;
  };
  const stripping: typeof decode = (value, fail) => strip(decode(value, fail));
  return {
    ...shape,
    decode: Object.assign(stripping, decode),
    encode: encode && ((value) => encode(strip(value))),
  };
}

const lenientRecord = /* @__PURE__ */ planned(
  ({ shape, codec }: Node<'record'>) =>
    new Node<'record'>(recordShape(shape.key, shape.item, 'strip'), codec),
);

const stripRecord: Runner = (value, node, run) =>
  runRecord(value, lenientRecord(node, run.direction), run);

/** What refuses unknown keys when decoding would write them when encoding. */
function strippingWhenEncoding(shape: ShapeOf<'object' | 'record'>, codec: t.Any): Shape {
  if (shape.type === 'object')
    return intersectionShape([new Node(shape, codec)], 'strip', shape.fields);
  if (takesEveryKey(shape.key)) return shape;
  const { family } = shape;
  const [decode, is] = family.runners;
  const traits = (own: Shape): Trait => family.traits!(own) | Trait.Changes | Trait.Encodes;
  return { ...shape, family: { ...family, traits, runners: [decode, is, stripRecord] } };
}

function exactRule(visit: Visit, policy: Policy): Shape {
  const { node, children, derive } = visit;
  const { shape } = node;
  if (isOpaque(node)) return refusingObjects(node);
  // Some versions of io-ts encode a record without stripping it.
  if (isOverride(shape)) return derive(shape.inner, 'whole').shape;
  switch (shape.type) {
    case 'object':
    case 'record': {
      const own = children((child, link) =>
        link === 'key' ? child : derive(child, link),
      ) as typeof shape;
      const { unknownKeys } = own;
      if (unknownKeys === policy || typeof unknownKeys !== 'string') return own;
      return unknownKeys === 'refuse'
        ? strippingWhenEncoding(own, node.codec)
        : { ...own, unknownKeys: policy };
    }
    case 'intersection':
      return exactIntersection(visit, shape, policy);
    case 'pipe': {
      // The second codec may declare keys that the first only hands on.
      const isSelfContained = frontsOf(shape.from).some((front) => front.shape.type === 'convert');
      const handsOn = holdsKeys(shape.to) && !isSelfContained;
      return children((child, link) => (link === 'whole' && handsOn ? child : derive(child, link)));
    }
    case 'convert': {
      const convert = children() as typeof shape;
      const mustStrip = policy === 'strip' && !shape.isTrusted && holdsKeys(shape.to);
      return mustStrip ? strippingResult(visit, convert, shape.to) : convert;
    }
    default:
      return children();
  }
}

const stripping = /* @__PURE__ */ new Derivation('deepExact', (visit) => exactRule(visit, 'strip'));
const refusing = /* @__PURE__ */ new Derivation('deepExactStrict', (visit) =>
  exactRule(visit, 'refuse'),
);

/** A codec of ours. `Self` is its type without what a subclass or a newtype adds. */
interface Own<Self> {
  readonly _A: unknown;
  describe(text: string): Self;
}

/**
 * Strips unknown keys at every depth, when decoding and when encoding. An object that
 * comes out of a custom codec is refused, since nothing says which of its keys are known.
 *
 * @example
 * const Team = deepExact(eg.object({ members: eg.array(eg.object({ id: eg.int })) }));
 * Team.assertDecode({ members: [{ id: 1, password: 'x' }] }); // { members: [{ id: 1 }] }
 */
export function deepExact<Self>(codec: Own<Self>): Self;
/**
 * Strips the unknown keys of an io-ts type at every depth, when decoding and when encoding.
 *
 * @example
 * deepExact(t.array(t.type({ id: t.number }))).assertDecode([{ id: 1, admin: true }]); // [{ id: 1 }]
 */
export function deepExact<C extends t.Any>(codec: C): Codec<C>;
export function deepExact(codec: any): unknown {
  return stripping.apply(codec);
}

/**
 * Refuses unknown keys at every depth, with one `unknown_key` issue for each.
 * Like `eg.exactStrict`, it leaves them in when encoding.
 *
 * @example
 * const Config = deepExactStrict(eg.object({ tls: eg.object({ port: eg.int }) }));
 * Config.is({ tls: { port: 443, prot: 80 } }); // false
 */
export function deepExactStrict<Self>(codec: Own<Self>): Self;
/**
 * Refuses the unknown keys of an io-ts type at every depth.
 *
 * @example
 * deepExactStrict(t.array(t.type({ id: t.number }))).is([{ id: 1, admin: true }]); // false
 */
export function deepExactStrict<C extends t.Any>(codec: C): Codec<C>;
export function deepExactStrict(codec: any): unknown {
  return refusing.apply(codec);
}
