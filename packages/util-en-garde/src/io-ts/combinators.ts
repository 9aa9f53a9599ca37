import * as t from 'io-ts';
import { type Combinators, TAG_HOLDERS } from '../engine/stock.js';

function unionLike({ types, tag }: t.UnionType<any> & { tag?: string }): object {
  // A union made inside a recursion may have missed a tag that shows by now. `t.null` hides it again.
  const union = t.union(tag === undefined ? [t.null, ...types] : types, '');
  // What `t.taggedUnion` falls back to, without its warning.
  return tag === undefined || 'tag' in union
    ? union
    : new t.TaggedUnionType('', union.is, union.validate, union.encode, types, tag);
}

/** Every combinator that `fromIoTs` rebuilds. */
export function allCombinators(): Combinators {
  return {
    ...TAG_HOLDERS,
    StringType: () => t.string,
    NumberType: () => t.number,
    BigIntType: () => t.bigint,
    BooleanType: () => t.boolean,
    NullType: () => t.null,
    UndefinedType: () => t.undefined,
    VoidType: () => t.void,
    UnknownType: () => t.unknown,
    AnyType: () => t.any,
    NeverType: () => t.never,
    ObjectType: () => t.object,
    FunctionType: () => t.Function,
    AnyArrayType: () => t.UnknownArray,
    AnyDictionaryType: () => t.UnknownRecord,
    KeyofType: () => t.keyof({}),
    ArrayType: ({ type }) => t.array(type, ''),
    ReadonlyArrayType: ({ type }) => t.readonlyArray(type, ''),
    TupleType: ({ types }) => t.tuple(types, ''),
    PartialType: ({ props }) => t.partial(props, ''),
    DictionaryType: ({ domain, codomain }) => t.record(domain, codomain, ''),
    UnionType: unionLike,
  };
}
