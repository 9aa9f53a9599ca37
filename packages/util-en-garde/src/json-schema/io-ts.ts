import * as t from 'io-ts';
import { eg } from '../builders/eg.js';
import { guarded } from '../builders/primitives.js';
import { Codec } from '../codec/codec.js';
import { Kind } from '../engine/kinds.js';
import type { Node } from '../engine/node.js';
import { nodeOf } from '../engine/node-of.js';
import type { Structure } from '../issues/structure.js';

const equivalents = new WeakMap<Node, Node>();

/** For a type that io-ts's own combinators made, the node of our codec that accepts the same. */
export function equivalentOf(node: Node): Node {
  if (node.shape.type !== 'foreign') return node;
  if (!equivalents.has(node)) {
    const { codec } = node.shape;
    const ours = isUnaltered(codec) ? rebuild(codec as t.Any & Required<Structure>) : undefined;
    equivalents.set(node, ours ? nodeOf(ours) : node);
  }
  return equivalents.get(node)!;
}

/**
 * io-ts-types clones a type with its tag, and replaces the `decode` that io-ts had bound.
 * A codec of ours is foreign only when a clone or a subclass has changed what it does.
 */
function isUnaltered(codec: t.Any): boolean {
  return !(codec instanceof Codec) && codec.decode.name.startsWith('bound ');
}

function rebuild(codec: t.Any & Required<Structure>): t.Any | undefined {
  const types = codec.types as [t.Mixed, t.Mixed];
  switch (codec._tag) {
    case 'StringType':
      return eg.string;
    case 'NumberType':
      return eg.number;
    case 'BigIntType':
      return eg.bigint;
    case 'BooleanType':
      return eg.boolean;
    case 'NullType':
      return eg.null;
    case 'UndefinedType':
    case 'VoidType':
      return eg.undefined;
    case 'UnknownType':
    case 'AnyType':
      return eg.unknown;
    case 'NeverType':
      return eg.never;
    case 'LiteralType':
      return eg.literal(codec.value as string);
    case 'KeyofType':
      return eg.literals(...Object.keys(codec.keys));
    case 'AnyArrayType':
      return eg.array(eg.unknown);
    case 'ArrayType':
    case 'ReadonlyArrayType':
      return eg.array(codec.type);
    case 'TupleType':
      return eg.tuple(types);
    case 'AnyDictionaryType':
      return eg.record(eg.string, eg.unknown);
    case 'DictionaryType':
      return eg.record(codec.domain, codec.codomain);
    case 'InterfaceType':
      return eg.object(codec.props, codec.name);
    case 'PartialType':
      return eg.partial(codec.props);
    case 'ExactType':
    case 'ReadonlyType':
      // Stripping keys refuses nothing.
      return eg.readonly(codec.type);
    case 'UnionType':
      return eg.union(types);
    case 'IntersectionType':
      return eg.intersection(types);
    case 'RecursiveType':
      return eg.lazy(() => codec.type, codec.name);
    case 'RefinementType':
      return Object.is(codec, t.Int)
        ? integer()
        : eg.brand(codec.name, codec.type, codec.predicate);
    default:
      return undefined;
  }
}

function integer(): t.Any {
  return guarded(Kind.Number, 'Int', Number.isInteger, { type: 'integer' });
}
