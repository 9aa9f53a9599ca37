import type * as t from 'io-ts';
import { build, type Codec } from '../codec/codec.js';
import { Kind } from '../engine/kinds.js';
import { guardShape, kindShape } from '../engine/rules/leaves.js';
import type { Keywords } from '../engine/shape.js';

function ofKind(kinds: Kind, name: string, tag: string): any {
  return build(kindShape(kinds), name, { _tag: `${tag}Type` });
}

/** A codec for the values of some kinds that pass one of our own tests. */
export function guarded(
  kinds: Kind,
  name: string,
  test: (value: any) => unknown,
  keywords?: Keywords,
): any {
  return build(guardShape(kinds, test, keywords), name);
}

function isValidDate(value: object): boolean {
  try {
    // Unlike `instanceof`, this knows another realm's dates, and refuses a look-alike.
    return !Number.isNaN(Date.prototype.getTime.call(value));
  } catch {
    return false;
  }
}

export const string: Codec<t.StringC> = /* @__PURE__ */ ofKind(Kind.String, 'string', 'String');

export const number: Codec<t.NumberC> = /* @__PURE__ */ ofKind(Kind.Number, 'number', 'Number');

export const boolean: Codec<t.BooleanC> = /* @__PURE__ */ ofKind(
  Kind.Boolean,
  'boolean',
  'Boolean',
);

export const bigint: Codec<t.BigIntC> = /* @__PURE__ */ ofKind(Kind.BigInt, 'bigint', 'BigInt');

export const nullCodec: Codec<t.NullC> = /* @__PURE__ */ ofKind(Kind.Null, 'null', 'Null');

export const undefinedCodec: Codec<t.UndefinedC> = /* @__PURE__ */ ofKind(
  Kind.Undefined,
  'undefined',
  'Undefined',
);

export const voidCodec: Codec<t.VoidC> = /* @__PURE__ */ ofKind(Kind.Undefined, 'void', 'Void');

export const any: Codec<t.AnyC> = /* @__PURE__ */ ofKind(Kind.All, 'any', 'Any');

export const unknown: Codec<t.UnknownC> = /* @__PURE__ */ ofKind(Kind.All, 'unknown', 'Unknown');

export const never: Codec<t.NeverC> & {
  // Without these, `any` is not assignable to its parameter, and it would not be a `t.Mixed`.
  encode: t.Encode<any, never>;
  asEncoder(): t.Encoder<any, never>;
} = /* @__PURE__ */ ofKind(Kind.None, 'never', 'Never');

export const functionCodec: Codec<t.FunctionC> = /* @__PURE__ */ ofKind(
  Kind.Function,
  'Function',
  'Function',
);

export const int: Codec<t.Type<number>> = /* @__PURE__ */ guarded(
  Kind.Number,
  'safe integer',
  Number.isSafeInteger,
  {
    type: 'integer',
    minimum: Number.MIN_SAFE_INTEGER,
    maximum: Number.MAX_SAFE_INTEGER,
  },
);

export const finite: Codec<t.Type<number>> = /* @__PURE__ */ guarded(
  Kind.Number,
  'finite number',
  Number.isFinite,
  {
    type: 'number',
  },
);

export const date: Codec<t.Type<Date>> = /* @__PURE__ */ guarded(Kind.Object, 'Date', isValidDate);
