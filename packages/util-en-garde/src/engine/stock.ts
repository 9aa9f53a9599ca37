// Decides whether a foreign type is stock: made by one of io-ts's combinators, and unaltered.
import * as t from 'io-ts';
import type { Structure } from '../issues/structure.js';
import { Kind } from './kinds.js';
import type { Profile } from './node.js';

/** A foreign type. Which of its parts it has depends on its `_tag`. */
export type Shown = t.Any & Required<Structure>;

/** By `_tag`, how io-ts makes a type from the parts that one shows. */
export type Combinators = Readonly<Record<string, (shown: any) => object>>;

/** Those that can hold a union's tag. They are in every bundle, so `io-ts/` adds the others. */
export const TAG_HOLDERS: Combinators = {
  LiteralType: () => t.literal(0),
  InterfaceType: ({ props }) => t.type(props, ''),
  IntersectionType: ({ types }) => t.intersection(types, ''),
  ExactType: ({ type }) => t.exact(type, ''),
  ReadonlyType: ({ type }) => t.readonly(type, ''),
  RefinementType: ({ type }) => t.refinement(type, Boolean, ''),
  RecursiveType: () => t.recursion('', t.identity),
};

function sourceOf(type: any, key: string): string {
  return Function.prototype.toString.call(type[key]);
}

/**
 * A clone keeps a type's tag, and io-ts's classes take any functions. So the type is compared with
 * what the combinator makes of the same parts, by its prototype and the source of its functions.
 */
export function isStock(type: Structure, combinators: Combinators): type is Shown {
  try {
    const reference = combinators[type._tag!]?.(type);
    return (
      !!reference &&
      Object.getPrototypeOf(type) === Object.getPrototypeOf(reference) &&
      // Where a runtime hides source text, any two functions look alike.
      sourceOf(t.null, 'is') !== sourceOf(t.undefined, 'is') &&
      ['validate', 'is', 'encode', 'decode'].every(
        (key) => sourceOf(type, key) === sourceOf(reference, key),
      )
    );
  } catch {
    return false;
  }
}

/** The tags that `t.union` would find in a type, as far as they can be trusted. */
export function stockProfile(type: t.Any, profileOfPart: (part: t.Any) => Profile): Profile {
  const kinds = Kind.All;
  if (!isStock(type, TAG_HOLDERS)) return { kinds };
  if (type._tag === 'LiteralType') return { kinds, literals: [type.value] };
  const tags = new Map<string, readonly unknown[]>();
  if (type._tag === 'InterfaceType') {
    for (const [key, part] of Object.entries(type.props)) {
      const literals = (part as Structure)._tag === 'LiteralType' && profileOfPart(part).literals;
      if (literals) tags.set(key, literals);
    }
  } else {
    for (const part of type._tag === 'IntersectionType' ? type.types : [type.type])
      profileOfPart(part).tags?.forEach((literals, key) => tags.set(key, literals));
  }
  return { kinds, tags };
}
