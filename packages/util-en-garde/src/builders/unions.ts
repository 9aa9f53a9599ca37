import * as t from 'io-ts';
import { requireArgument } from '../codec/arguments.js';
import { build, type Codec } from '../codec/codec.js';
import type { Side } from '../codec/inference.js';
import { unionName } from '../codec/methods.js';
import { profileOf } from '../engine/facts.js';
import { Kind } from '../engine/kinds.js';
import type { Node } from '../engine/node.js';
import { nodeOf } from '../engine/node-of.js';
import { intersectionShape } from '../engine/rules/intersections.js';
import { unionShape } from '../engine/rules/unions.js';
import { Direction } from '../engine/run.js';
import { expectedLiterals } from '../issues/expected.js';
import { tagValues } from '../issues/structure.js';
import { quote } from '../issues/text.js';
import type { List, Listed } from './lists.js';
import { never } from './primitives.js';

export function nodesOf(codecs: readonly t.Any[]): Node[] {
  requireArgument(Array.isArray(codecs), codecs, 'an array of codecs');
  return [...codecs].map((codec) => nodeOf(codec));
}

function buildUnion(types: readonly t.Any[], name?: string, tag?: string): any {
  const makeName = (): string => unionName(types);
  return build(
    unionShape(nodesOf(types), Kind.None, tag),
    name ?? makeName,
    {
      _tag: 'UnionType',
      types,
    },
    t.UnionType,
  );
}

/** A union of any number of members, none and one included. */
export function anyOf(members: readonly t.Mixed[]): t.Mixed {
  return members.length > 1 ? buildUnion(members) : (members[0] ?? never);
}

/**
 * What any member accepts. The first that matches wins. Where a key tells the
 * members apart, only the member with that tag is tried and reported. The list may be `as const`.
 *
 * @example
 * const Id = eg.union([eg.string, eg.number]);
 */
export function union<CS extends [t.Mixed, t.Mixed, ...t.Mixed[]], Const = unknown>(
  codecs: List<CS, Const>,
  name?: string,
): Codec<t.UnionC<Listed<CS, Const, [any, any, ...any[]]>>> {
  return buildUnion(codecs, name);
}

/**
 * A union whose members have different literals under one key. It throws when
 * declared if a member lacks the tag, or two share a value.
 *
 * @example
 * const Shape = eg.taggedUnion('kind', [
 *   eg.object({ kind: eg.literal('circle'), radius: eg.number }),
 *   eg.object({ kind: eg.literal('square'), side: eg.number }),
 * ]);
 */
export function taggedUnion<CS extends [t.Mixed, t.Mixed, ...t.Mixed[]], Const = unknown>(
  tag: string,
  members: List<CS, Const>,
  name?: string,
): Codec<t.UnionC<Listed<CS, Const, [any, any, ...any[]]>>> {
  const codec = buildUnion(members, name, tag);
  const owners = new Map<unknown, number>();
  (codec.types as t.Any[]).forEach((member, position) => {
    let values: readonly unknown[] | undefined;
    try {
      // A tag with a default or a transform shows no structure, and only the engine sees its literal.
      const seen = (direction: Direction): readonly unknown[] | undefined =>
        profileOf(nodeOf(member), direction).tags?.get(tag);
      values = tagValues(member, tag) ?? seen(Direction.Is) ?? seen(Direction.Decode);
    } catch {
      // A lazy member that refers to a later declaration cannot be read yet.
      return;
    }
    if (!values)
      throw new TypeError(`Member ${position} of the union has no literal at ${quote(tag)}`);
    for (const value of values) {
      if (owners.has(value)) {
        throw new TypeError(
          `Members ${owners.get(value)} and ${position} of the union share ${quote(tag)}: ${expectedLiterals([value])}`,
        );
      }
      owners.set(value, position);
    }
  });
  return codec;
}

type Folded<CS, S extends Side> = CS extends [infer First extends t.Any, ...infer Rest]
  ? First[S] & Folded<Rest, S>
  : unknown;

// Each step of `Folded` makes a tuple type, which costs the checker more than all the rest.
type AllOf<CS extends t.Any[], S extends Side> = CS extends { length: 2 }
  ? CS[0][S] & CS[1][S]
  : CS extends { length: 3 }
    ? CS[0][S] & CS[1][S] & CS[2][S]
    : CS extends { length: 4 }
      ? CS[0][S] & CS[1][S] & CS[2][S] & CS[3][S]
      : CS extends { length: 5 }
        ? CS[0][S] & CS[1][S] & CS[2][S] & CS[3][S] & CS[4][S]
        : Folded<CS, S>;

/**
 * What all members accept. Their conversions are merged at every depth. Where members disagree
 * about a key, as when only one converts it, the change wins, and `is` may refuse the result.
 *
 * @example
 * const Post = eg.intersection([eg.object({ id: eg.number }), eg.partial({ title: eg.string })]);
 */
export function intersection<CS extends [t.Any, t.Any, ...t.Any[]], Const = unknown>(
  codecs: List<CS, Const>,
  name?: string,
): Codec<
  t.IntersectionType<
    Listed<CS, Const>,
    AllOf<Listed<CS, Const>, '_A'>,
    AllOf<Listed<CS, Const>, '_O'>,
    unknown
  >
> {
  const makeName = (): string => `(${codecs.map((codec) => codec.name).join(' & ')})`;
  return build(
    intersectionShape(nodesOf(codecs)),
    name ?? makeName,
    {
      _tag: 'IntersectionType',
      types: codecs,
    },
    t.IntersectionType,
  );
}
