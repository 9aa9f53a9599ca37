import type { Json } from '../document/json.js';
import { Kind } from '../document/kinds.js';
import type { Discriminator, Schema } from '../document/schema.js';
import { allowedValues, conjunctionOf, every, soleTarget } from './conjunction.js';
import type { Context, Task } from './context.js';
import { type Literal, Node, type Shape } from './node.js';

const isLiteral = (value: Json): value is Literal => typeof value !== 'object';

const propertyOf = (schemas: readonly Schema[], key: string): Schema[] =>
  every(schemas, 'properties').flatMap((properties) => properties.get(key) ?? []);

const listedFor = (schemas: readonly Schema[], key: string): Literal[] | undefined =>
  allowedValues(conjunctionOf(propertyOf(schemas, key)))?.filter(isLiteral);

/** The values that a schema lists for a key, or those of all the members of its union. */
function ownTags(
  schema: Schema,
  key: string,
  context: Context,
  outer: readonly Schema[],
): Literal[] | undefined {
  const schemas = conjunctionOf([schema]);
  const listed = listedFor(schemas, key);
  if (listed) return listed;
  for (const owner of schemas.filter((one) => !outer.includes(one))) {
    const { oneOf, anyOf, discriminator } = owner.keywords;
    const members = oneOf ?? anyOf;
    if (!members) continue;
    const inner =
      discriminator?.key === key
        ? tagsOf(members, owner, context, outer)
        : members.map((member) => ownTags(member, key, context, [...outer, owner]) ?? []);
    if (inner.every(({ length }) => length > 0)) return [...new Set(inner.flat())];
  }
  return undefined;
}

/** The tags that the mapping gives a member, or else its name. */
function givenTags(member: Schema, { mapping }: Discriminator, context: Context): string[] {
  const target = context.nameOf(member) === undefined ? soleTarget([member]) : member;
  const mapped = mapping.filter(([, to]) => [member, target].includes(to())).map(([tag]) => tag);
  const name = target && context.nameOf(target);
  const isNameFree = name !== undefined && !mapping.some(([tag]) => tag === name);
  return mapped.length === 0 && isNameFree ? [name] : mapped;
}

/**
 * The tags of each member: its own, if no other member has them, and else those that it is given.
 * A tag that the member or the owner would refuse does not count.
 */
function tagsOf(
  members: readonly Schema[],
  owner: Schema,
  context: Context,
  outer: readonly Schema[] = [],
): Literal[][] {
  const discriminator = owner.keywords.discriminator!;
  const { key } = discriminator;
  const own = members.map((member) => ownTags(member, key, context, [...outer, owner]));
  const counts = new Map<Literal, number>();
  for (const tag of own.flatMap((tags) => tags ?? [])) counts.set(tag, (counts.get(tag) ?? 0) + 1);
  return members.map((member, index) => {
    if (own[index]?.every((tag) => counts.get(tag) === 1)) return own[index];
    const given = givenTags(member, discriminator, context);
    const schemas = conjunctionOf([member, owner]);
    const allowed = listedFor(schemas, key) ?? own[index];
    if (allowed) return allowed.filter((tag) => given.includes(String(tag)));
    return context.kindsOf(propertyOf(schemas, key)) & Kind.String ? given : [];
  });
}

const requires = (schemas: readonly Schema[], key: string): boolean =>
  every(schemas, 'required').some((keys) => keys.includes(key));

const areDistinct = (tags: readonly Literal[][]): boolean =>
  new Set(tags.flat()).size === tags.flat().length;

const tagged = (key: string, tags: readonly Literal[]): object => ({
  required: [key],
  properties: { [key]: { enum: tags } },
});

/** A member that requires one of its tags. Where it already does, it is left as it is. */
function memberNode(schemas: Schema[], key: string, tags: Literal[], context: Context): Node {
  const all = conjunctionOf(schemas);
  const own = listedFor(all, key);
  const isTagged = own?.length === tags.length && requires(all, key);
  const tag = isTagged ? [] : [context.implied(tagged(key, tags), schemas[0].pointer)];
  return context.nodeFor([...schemas, ...tag], Kind.Object);
}

/** A `oneOf` or `anyOf` with a discriminator as a tagged union, if it tells all members apart. */
export function taggedShape(task: Task, owner: Schema, members: Schema[]): Shape | undefined {
  const { node, context } = task;
  const { key } = owner.keywords.discriminator!;
  const tags = tagsOf(members, owner, context);
  if (areDistinct(tags) && tags.every(({ length }) => length > 0)) {
    const nodes = members.map((member, index) => memberNode([member], key, tags[index], context));
    return { type: 'union', members: nodes, tag: key };
  }
  const cause = `the discriminator ${JSON.stringify(key)} does not tell every member apart`;
  node.warn(`${cause}, so a value may match any of them`, owner.pointer);
  return undefined;
}

/** The members for a value that lacks the tag: those which, like their owner, do not require it. */
export function untaggedNodes(
  { schemas, context }: Task,
  owner: Schema,
  members: Schema[],
): Node[] {
  const { key } = owner.keywords.discriminator!;
  const absent = context.implied({ properties: { [key]: false } }, owner.pointer);
  return members
    .filter((member) => !requires([...schemas, ...conjunctionOf([member])], key))
    .map((member) => context.nodeFor([member, absent], Kind.Object));
}

/** The schemas that a discriminator without a union chooses among. */
export function heirsOf(parent: Schema, named: readonly Schema[]): Schema[] {
  const { discriminator, oneOf, anyOf } = parent.keywords;
  if (!discriminator || oneOf || anyOf) return [];
  const inherit = named.filter(
    (one) => !soleTarget([one]) && conjunctionOf([one]).includes(parent),
  );
  const mapped = discriminator.mapping.map(([, target]) => target());
  return [...new Set([...inherit, ...mapped])].filter((heir) => heir !== parent);
}

/** A parent as the union of its heirs. A value with the tag of none is judged by the parent alone. */
export function familyShape(parent: Schema, heirs: Schema[], context: Context): Shape | undefined {
  const { key } = parent.keywords.discriminator!;
  const tags = tagsOf(heirs, parent, context);
  const members = heirs.flatMap((heir, index) => {
    const isHeir = conjunctionOf([heir]).includes(parent);
    const schemas = [heir, ...(isHeir ? [] : [parent])].map((one) => context.referenceTo(one));
    return tags[index].length > 0 ? memberNode(schemas, key, tags[index], context) : [];
  });
  if (members.length === 0 || !areDistinct(tags)) return undefined;
  const heir = { type: 'union', members, tag: key } as const;
  const allowed = listedFor(conjunctionOf([parent]), key);
  const isWhole = allowed?.every((tag) => tags.flat().includes(tag));
  if (isWhole && requires(conjunctionOf([parent]), key)) return heir;

  // Asking the heirs again, and not just refusing their tags, gives a wrong heir its own issues.
  const known = new Node(parent.pointer, Kind.Object, heir);
  const isKnown = context.nodeFor(
    [context.implied(tagged(key, tags.flat()), parent.pointer)],
    Kind.Object,
  );
  const args = [isKnown, known];
  const rule = { name: 'when', args, inPlace: args, readsContent: true, keepsConversions: true };
  const base = { type: 'alias', target: context.baseFor(parent) } as const;
  return { type: 'union', members: [known, new Node(parent.pointer, Kind.Object, base, [rule])] };
}
