// OpenAPI's way to say that a tag tells the members of a union apart.
import { alternativesOf, listedValues } from '../algebra.js';
import type { Resolve } from '../definitions/references.js';
import { asObject, hasOnly, type JsonSchema, rewrite, without, withoutNotes } from '../schema.js';

/** The schemas that a value must pass all of, through references and `allOf`. */
function conjunctsOf(schema: JsonSchema, resolve: Resolve): JsonSchema[] {
  const inner: JsonSchema[] = [resolve(schema.$ref) ?? [], schema.allOf ?? []].flat();
  return [schema, ...inner.flatMap((part) => conjunctsOf(asObject(part), resolve))];
}

/** What `find` gives for the schema, or else for every member of a union that it is. */
function gather(
  schema: JsonSchema,
  resolve: Resolve,
  find: (conjuncts: JsonSchema[]) => unknown[] | undefined,
): unknown[] | undefined {
  const conjuncts = conjunctsOf(schema, resolve);
  const ofMembers = ({ anyOf, oneOf }: JsonSchema): unknown[] | undefined => {
    const members: JsonSchema[] | undefined = anyOf ?? oneOf;
    const found = members?.map((member) => gather(asObject(member), resolve, find));
    return found?.every(Boolean) ? found.flat() : undefined;
  };
  return find(conjuncts) ?? conjuncts.map(ofMembers).find(Boolean);
}

function requiredKeys(conjuncts: JsonSchema[]): string[] | undefined {
  if (!conjuncts.some(({ type }) => type === 'object')) return undefined;
  const keys = conjuncts.flatMap(({ required = [] }) => required);
  return keys.length > 0 ? keys : undefined;
}

/** The values that a member has under a key, if it must be an object with one of a list there. */
function tagsOf(member: JsonSchema, key: string, resolve: Resolve): unknown[] | undefined {
  const listed = (conjuncts: JsonSchema[]): unknown[] | undefined =>
    conjuncts.map(listedValues).find(Boolean);
  return gather(member, resolve, (conjuncts) => {
    if (!requiredKeys(conjuncts)?.includes(key)) return undefined;
    return conjuncts
      .filter(({ properties = {} }) => Object.hasOwn(properties, key))
      .map(({ properties }) => gather(asObject(properties[key]), resolve, listed))
      .find(Boolean);
  });
}

function mappingOf(members: JsonSchema[], key: string, resolve: Resolve): JsonSchema | undefined {
  const mapping = new Map<string, string>();
  for (const member of members) {
    const tags = tagsOf(member, key, resolve);
    if (!tags?.length) return undefined;
    for (const tag of new Set(tags)) {
      if (typeof tag !== 'string' || mapping.has(tag)) return undefined;
      mapping.set(tag, member.$ref);
    }
  }
  return Object.fromEntries(mapping);
}

/**
 * Makes a `oneOf` with a `discriminator` of each `anyOf` whose members are references to objects
 * with different tags, which accepts the same. Of several such keys, a `declared` one is taken.
 */
export function withDiscriminators(
  root: JsonSchema,
  resolve: Resolve,
  declared: ReadonlySet<string>,
): JsonSchema {
  const isNull = (member: JsonSchema): boolean =>
    member.type === 'null' && hasOnly(withoutNotes(member), 'type');

  return rewrite(root, (schema) => {
    if (!schema.anyOf || 'oneOf' in schema || 'discriminator' in schema) return schema;
    const all = alternativesOf({ anyOf: schema.anyOf });
    const members = all.filter((member) => !isNull(member));
    if (members.length < 2 || !members.every((member) => resolve(member.$ref))) return schema;
    const keys = (gather(members[0], resolve, requiredKeys) ?? []) as string[];
    for (const propertyName of [...keys.filter((key) => declared.has(key)), ...keys]) {
      const mapping = mappingOf(members, propertyName, resolve);
      if (!mapping) continue;
      const tagged = { oneOf: members, discriminator: { propertyName, mapping } };
      return members.length === all.length
        ? { ...tagged, ...without(schema, 'anyOf') }
        : { ...schema, anyOf: [tagged, ...all.filter(isNull)] };
    }
    return schema;
  });
}
