import type * as t from 'io-ts';
import { optional } from '../builders/object-like.js';
import { Codec } from '../codec/codec.js';
import { derive } from '../codec/methods.js';
import { attempt } from '../engine/deferred.js';
import { profileOf } from '../engine/facts.js';
import { Failure, isTooDeep } from '../engine/failure.js';
import { Kind } from '../engine/kinds.js';
import { type Family, type Node, Trait } from '../engine/node.js';
import { nodeOf } from '../engine/node-of.js';
import { handOn, wrapper } from '../engine/rules/conversions.js';
import { Direction, type Place, type Run } from '../engine/run.js';
import type { Field, Shape } from '../engine/shape.js';
import { Derivation, type Visit } from './derivation.js';
import { fieldsOfParts, kindsOf } from './outline.js';
import type { Derived } from './types/derived.js';
import { deriveWireSide } from './wire-side.js';

/** Only a codec itself can say whether it takes `null` or `undefined`, so it is asked in that order. */
function decodeNullAsAbsent(value: unknown, node: Node<any>, run: Run, place?: Place): unknown {
  if (value !== null) return handOn(value, node, run, place);
  const { inner } = node.shape;
  if (profileOf(inner, Direction.Decode).kinds & Kind.Null) {
    const result = attempt(null, inner, run.asVerdict(), place);
    if (!(result instanceof Failure) || isTooDeep(result)) return result;
  }
  if (inner.passingKinds & Kind.Undefined) return undefined;
  const absent = attempt(undefined, inner, run.asVerdict(), place);
  return absent instanceof Failure ? handOn(null, node, run, place) : absent;
}

const family: Family<'recover'> = {
  mapChildren: wrapper.mapChildren,
  traits: ({ inner }) => inner.traits | Trait.Changes | Trait.Erases | Trait.Rekeys,
  passingKinds: ({ inner }) => inner.passingKinds,
  profile({ inner }, direction) {
    const profile = profileOf(inner, direction);
    if (direction !== Direction.Decode) return profile;
    const { kinds, literals } = profile;
    return {
      ...profile,
      kinds: kinds | Kind.Null,
      literals: literals && [...new Set([...literals, null])],
    };
  },
  runners: [decodeNullAsAbsent, handOn, handOn],
};

function mayBeAbsent({ node, isOptional }: Field): boolean {
  return isOptional || (kindsOf(node) & Kind.Undefined) !== 0;
}

function readingNull(field: Field): Field {
  const { node, isOptional } = field;
  if (!mayBeAbsent(field) || node.passingKinds & Kind.Null || node.traits & Trait.Erases)
    return field;
  const inner = isOptional ? nodeOf(optional(node.codec)) : node;
  const shape: Shape = {
    type: 'recover',
    family,
    inner,
    when: 'null',
    supply() {},
    isConstant: false,
  };
  return { ...field, node: nodeOf(derive(Codec.prototype, inner.codec, shape)) };
}

function nullRule(visit: Visit): Shape {
  const { node, kept } = visit;
  if (node.shape.type === 'intersection') {
    // A key that one part requires is not optional, whatever another says.
    const fields = fieldsOfParts(node.shape.members);
    const required = fields.filter((field) => !mayBeAbsent(field)).map(({ key }) => key);
    const shared = fields.filter((field) => mayBeAbsent(field) && required.includes(field.key));
    const keys = [...new Set([...kept, ...shared.map(({ key }) => key)])];
    return visit.children((member, link) => visit.derive(member, link, keys));
  }
  const shape = deriveWireSide(visit);
  if (shape.type !== 'object') return shape;
  const fields = shape.fields.map((field) =>
    kept.includes(field.key) ? field : readingNull(field),
  );
  return fields.every((field, index) => field === shape.fields[index])
    ? shape
    : { ...shape, fields };
}

export const readingNulls = /* @__PURE__ */ new Derivation('nullAsAbsent', nullRule);

/**
 * Reads `null` as absent, at every depth, for each optional or defaulted key that does not
 * itself accept `null`. The key is left out of the result, or gets its default.
 *
 * @example
 * const Row = nullAsAbsent(eg.object({ note: eg.string.optional, size: eg.int.withDefault(1) }));
 * Row.assertDecode({ note: null, size: null }); // { size: 1 }
 */
export function nullAsAbsent<C extends t.Any>(codec: C): Derived<C, 'nulls'> {
  return readingNulls.apply(codec);
}
