// Writes an `allOf` of objects as the one object that accepts the same.
import { allOf, anyOf, constrain, isNothing, nothing } from './algebra.js';
import { soleReference } from './definitions/definitions.js';
import { definitionsBehind, type Resolve } from './definitions/references.js';
import {
  asObject,
  hasOnly,
  type JsonSchema,
  mapSubschemas,
  notesOf,
  without,
  withoutNotes,
} from './schema.js';

const LIMITS = [
  'required',
  'minProperties',
  'maxProperties',
  'minItems',
  'maxItems',
  'uniqueItems',
];

function both(a: JsonSchema | boolean = true, b: JsonSchema | boolean = true): JsonSchema {
  const members = [a, b].map(asObject);
  return members.some(isNothing) ? nothing() : allOf(members);
}

function limitsOf(a: JsonSchema, b: JsonSchema): JsonSchema {
  const [first, second] = [a, b].map((schema) =>
    without(withoutNotes(schema), 'properties', 'additionalProperties', 'items'),
  );
  return { ...notesOf(a), ...notesOf(b), ...constrain(first, second) };
}

function joinObjects(a: JsonSchema, b: JsonSchema): JsonSchema {
  const at = ({ properties = {}, additionalProperties }: JsonSchema, key: string): JsonSchema =>
    Object.hasOwn(properties, key) ? properties[key] : additionalProperties;
  const keys = Object.keys({ ...a.properties, ...b.properties });
  const others = both(a.additionalProperties, b.additionalProperties);
  const isOpen = a.additionalProperties === undefined && b.additionalProperties === undefined;
  return {
    type: 'object',
    properties: Object.fromEntries(keys.map((key) => [key, both(at(a, key), at(b, key))])),
    ...limitsOf(a, b),
    ...(!isOpen && { additionalProperties: !isNothing(others) && others }),
  };
}

/** What both accept, if that can be said without `allOf`. */
function join(a: JsonSchema, b: JsonSchema): JsonSchema | undefined {
  const pair = [a, b];
  const bare = pair.map(withoutNotes);
  if (bare.some((schema) => hasOnly(schema))) return { ...a, ...b };
  const index = bare.findIndex((schema) => hasOnly(schema, 'anyOf'));
  if (index >= 0) {
    const members = pair[index].anyOf.map((member: JsonSchema) => both(member, pair[1 - index]));
    return { ...notesOf(pair[index]), ...anyOf(members) };
  }
  const areAll = (type: string, ...keywords: string[]): boolean =>
    bare.every((schema) => schema.type === type && hasOnly(schema, 'type', ...LIMITS, ...keywords));
  if (areAll('object', 'properties', 'additionalProperties')) return joinObjects(a, b);
  return areAll('array', 'items')
    ? { ...limitsOf(a, b), items: both(a.items, b.items) }
    : undefined;
}

/** `open` holds the definitions that are being spelled out, so that recursion ends. */
export function withJoinedObjects(
  schema: JsonSchema,
  resolve: Resolve,
  open: readonly JsonSchema[] = [],
): JsonSchema {
  const opened = [...open];
  const isEndless = (definition: JsonSchema): boolean =>
    open.includes(definition) && definitionsBehind(definition, resolve).has(definition);
  const membersOf = (part: JsonSchema): JsonSchema[] => {
    const definition = resolve(soleReference(part));
    if (definition && !isEndless(definition)) {
      opened.push(definition);
      return membersOf({ ...definition, ...notesOf(part) });
    }
    // Keywords such as `unevaluatedProperties` look into the `allOf` beside them.
    const isApart = part.allOf && !Object.keys(part).some((key) => key.startsWith('unevaluated'));
    return isApart
      ? [...part.allOf.map(asObject).flatMap(membersOf), without(part, 'allOf')]
      : [part];
  };
  const members = schema.allOf ? membersOf(schema) : [];
  const joined =
    members.length > 1 &&
    members.reduce<JsonSchema | undefined>((all, member) => all && join(all, member), {});
  if (!joined) return mapSubschemas(schema, (part) => withJoinedObjects(part, resolve, open));
  return joined.allOf
    ? withJoinedObjects(joined, resolve, opened)
    : mapSubschemas(joined, (part) => withJoinedObjects(part, resolve, opened));
}
