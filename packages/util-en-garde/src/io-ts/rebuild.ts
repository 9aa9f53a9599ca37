import type * as t from 'io-ts';
import { unknown } from '../builders/primitives.js';
import { nodesOf } from '../builders/unions.js';
import { showStructure } from '../codec/assemble.js';
import { build, Codec } from '../codec/codec.js';
import { type IoTsClass, showClass } from '../codec/io-ts-class.js';
import { Kind } from '../engine/kinds.js';
import { nodeOf } from '../engine/node-of.js';
import { annotatedShape } from '../engine/rules/annotations.js';
import { arrayShape, tupleShape } from '../engine/rules/arrays.js';
import { lazyShape } from '../engine/rules/recursion.js';
import type { Shape } from '../engine/shape.js';
import { isStock, type Shown } from '../engine/stock.js';
import type { Structure } from '../issues/structure.js';
import { allCombinators } from './combinators.js';
import { rebuildIntersection } from './intersections.js';
import { ofKinds, rebuildKeyof, rebuildLiteral, rebuildRefinement } from './leaves.js';
import { rebuildExact, rebuildPartial, rebuildType } from './objects.js';
import type { Rebuilder } from './rebuilder.js';
import { rebuildRecord, rebuildUnknownRecord } from './records.js';
import { rebuildUnion } from './unions.js';

/** How to rebuild the types of one `_tag`, and the names of their parts. */
type Recipe = readonly [Rebuilder, ...(keyof Structure)[]];

function allRecipes(): Readonly<Record<string, Recipe>> {
  const rebuildArray: Rebuilder = ({ type }) => arrayShape(nodeOf(type));
  return {
    StringType: [ofKinds(Kind.String)],
    NumberType: [ofKinds(Kind.Number)],
    BigIntType: [ofKinds(Kind.BigInt)],
    BooleanType: [ofKinds(Kind.Boolean)],
    NullType: [ofKinds(Kind.Null)],
    UndefinedType: [ofKinds(Kind.Undefined)],
    VoidType: [ofKinds(Kind.Undefined)],
    UnknownType: [ofKinds(Kind.All)],
    AnyType: [ofKinds(Kind.All)],
    NeverType: [ofKinds(Kind.None)],
    ObjectType: [ofKinds(Kind.Object | Kind.Array)],
    FunctionType: [ofKinds(Kind.Function)],
    LiteralType: [rebuildLiteral, 'value'],
    KeyofType: [rebuildKeyof, 'keys'],
    RefinementType: [rebuildRefinement, 'type', 'predicate'],
    AnyArrayType: [() => arrayShape(nodeOf(unknown))],
    ArrayType: [rebuildArray, 'type'],
    ReadonlyArrayType: [rebuildArray, 'type'],
    TupleType: [({ types }) => tupleShape(nodesOf(types)), 'types'],
    InterfaceType: [rebuildType, 'props'],
    PartialType: [rebuildPartial, 'props'],
    ExactType: [rebuildExact, 'type'],
    AnyDictionaryType: [rebuildUnknownRecord],
    DictionaryType: [rebuildRecord, 'domain', 'codomain'],
    UnionType: [rebuildUnion, 'types', 'tag'],
    IntersectionType: [rebuildIntersection, 'types'],
    ReadonlyType: [({ type }) => annotatedShape({ inner: nodeOf(type) }), 'type'],
    RecursiveType: [(parts) => lazyShape(() => nodeOf(parts.type))],
  };
}

const COMBINATORS = /* @__PURE__ */ allCombinators();
const RECIPES = /* @__PURE__ */ allRecipes();

/** For each type that has been met, what stands for it. */
export type Rebuilt = WeakMap<object, t.Any>;

const shared: Rebuilt = /* @__PURE__ */ new WeakMap();

/** The codec that means what a stock type does. Any other type comes back as it is. */
export function rebuild(type: t.Any, known = shared): t.Any {
  if (!known.has(type))
    known.set(
      type,
      isStock(type, COMBINATORS) ? rebuildStock(type, known) : unwrapped(type, known),
    );
  return known.get(type)!;
}

/** `new Codec(type)` adds nothing that the rebuilt type lacks. A subclass may. */
function unwrapped(codec: t.Any, known: Rebuilt): t.Any {
  const { shape } = nodeOf(codec);
  if (codec.constructor !== Codec || shape.type !== 'foreign' || shape.codec === codec)
    return codec;
  const inner = rebuild(shape.codec, known);
  return inner === shape.codec ? codec : inner;
}

function rebuildStock(type: Shown, known: Rebuilt): t.Any {
  const [shapeOf, ...names] = RECIPES[type._tag];
  const parts: any = { _tag: type._tag };
  for (const name of names) if (name in type) parts[name] = rebuildPart(type, name, known);
  // Its definition may use what is not declared yet.
  if (type._tag === 'RecursiveType')
    Object.defineProperty(parts, 'type', { get: () => rebuild(type.type, known) });
  const codecOf = (shape: Shape): t.Any =>
    showClass(showStructure(build(shape, type.name), parts), type.constructor as IoTsClass);
  return codecOf(shapeOf(parts, type, codecOf));
}

function rebuildPart(type: Shown, name: keyof Structure, known: Rebuilt): unknown {
  switch (name) {
    case 'props':
      return Object.fromEntries(
        Object.entries(type.props).map(([key, field]) => [key, rebuild(field, known)]),
      );
    case 'types':
      return type.types.map((member) => rebuild(member, known));
    case 'type':
    case 'domain':
    case 'codomain':
      return rebuild(type[name], known);
    default:
      return type[name];
  }
}
