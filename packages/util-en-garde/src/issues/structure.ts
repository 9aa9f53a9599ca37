import type * as t from 'io-ts';

/**
 * What io-ts types and ours show of their insides. It serves to word errors and
 * to declare new codecs, and never to decode: a clone keeps its tag whatever it does.
 */
export interface Structure {
  readonly name?: string;
  readonly _tag?: string;
  readonly props?: t.Props;
  readonly types?: readonly t.Any[];
  readonly type?: t.Any;
  readonly value?: unknown;
  readonly values?: readonly unknown[];
  readonly keys?: object;
  readonly tag?: string;
  readonly domain?: t.Any;
  readonly codomain?: t.Any;
  readonly predicate?: (value: any) => boolean;
}

export type Described = t.Decoder<any, any> & Structure;

/** Whether a codec's tag, less its `Type`, is one of these. */
export function isTagged({ _tag }: Structure, ...tags: string[]): boolean {
  return tags.some((tag) => _tag === `${tag}Type`);
}

/** The codec inside those wrappers that add no entry to an io-ts context. */
export function unwrap(codec: Described): Described {
  // The bound stops at a recursive codec that is defined as itself.
  for (
    let level = 0;
    level < 100 &&
    isTagged(codec, 'Refinement', 'Readonly', 'Exact', 'Recursive', 'Lazy') &&
    codec.type;
    level++
  ) {
    codec = codec.type;
  }
  return codec;
}

/** The members of nested unions, or of nested intersections, as one list. */
export function flatten(codec: Described, tag: 'UnionType' | 'IntersectionType'): Described[] {
  const seen = new Set([unwrap(codec)]);
  for (const member of seen) {
    if (member._tag === tag) member.types?.forEach((type) => seen.add(unwrap(type)));
  }
  return [...seen].filter((member) => member._tag !== tag);
}

/** The objects, arrays and so on that a codec's unions and intersections consist of. */
export function partsOf(codec: Described): Described[] {
  return flatten(codec, 'UnionType').flatMap((member) => flatten(member, 'IntersectionType'));
}

/** The codec under a key: a `field` if the key is declared, or else what any `entry` is. */
export function childAt(
  codec: Described,
  key: string | number,
): Partial<Record<'field' | 'entry', t.Any | undefined>> {
  const parts = partsOf(codec).filter(({ _tag }) => _tag);
  return {
    field: parts
      .map(({ props, types }) => Object.getOwnPropertyDescriptor(props ?? types ?? {}, key)?.value)
      .find(Boolean),
    entry: parts.map(({ type, codomain }) => type ?? codomain).find(Boolean),
  };
}

export function isNullish(codec: Described): boolean {
  return codec._tag === 'UndefinedType' || codec._tag === 'NullType';
}

/** The values of a codec that is nothing but a set of literals. */
export function literalValues(codec: Described): unknown[] | undefined {
  return collect(flatten(codec, 'UnionType'), (member) => {
    if (isNullish(member)) return [member._tag === 'NullType' ? null : undefined];
    if (member._tag === 'LiteralType') return [member.value];
    return member._tag === 'KeyofType' ? Object.keys(member.keys!) : undefined;
  });
}

/** The literals that an object codec, or every member of a union, has under one key. */
export function tagValues(codec: Described, key: string): unknown[] | undefined {
  return collect(flatten(codec, 'UnionType'), (member) =>
    flatten(member, 'IntersectionType')
      .map(({ props }) => props && Object.hasOwn(props, key) && literalValues(props[key]))
      .find((values): values is unknown[] => !!values),
  );
}

/** All the values of all the members, unless one of them has none to give. */
export function collect<Member>(
  members: readonly Member[],
  valuesOf: (member: Member) => readonly unknown[] | undefined,
): unknown[] | undefined {
  const lists = members.map(valuesOf);
  return lists.includes(undefined) ? undefined : [...new Set(lists.flat())];
}
