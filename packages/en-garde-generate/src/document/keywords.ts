import type { KeywordReader } from './keyword-reader.js';
import { readPattern } from './patterns.js';
import { Place } from './place.js';
import { COUNTS, type Keywords } from './schema.js';

type Found = { [Key in keyof Keywords]?: Keywords[Key] | undefined };

const unlessEmpty = <T>(list: T[] | undefined): T[] | undefined =>
  list?.length ? list : undefined;

function expressionOf(source: string, reader: KeywordReader): RegExp | undefined {
  const message = `the pattern ${JSON.stringify(source)} is not one that JavaScript can run`;
  return readPattern(source) ?? reader.warn(`${message}, so it is not enforced`);
}

function scalarKeywords(reader: KeywordReader): Found {
  const source = reader.text('pattern');
  const isStep = (value: unknown): boolean => Number.isFinite(value) && Number(value) > 0;
  const found: Found = {
    format: reader.text('format'),
    pattern: source === undefined ? undefined : expressionOf(source, reader),
    multipleOf: reader.value('multipleOf', 'a number above 0', isStep),
  };
  for (const [inclusive, exclusive] of [
    ['minimum', 'exclusiveMinimum'],
    ['maximum', 'exclusiveMaximum'],
  ] as const) {
    const bound = reader.value<number>(inclusive, 'a number', Number.isFinite);
    // Before draft-06, and so in OpenAPI 3.0, the exclusive keyword is a flag on the other.
    const flag = reader.place.get(exclusive);
    if (typeof flag !== 'boolean') {
      found[exclusive] = reader.value(exclusive, 'a number', Number.isFinite);
    }
    found[flag === true ? exclusive : inclusive] = bound;
  }
  for (const key of COUNTS) {
    const isCount = (value: unknown): boolean => Number.isInteger(value) && Number(value) >= 0;
    const count = reader.value<number>(key, 'a whole number', isCount);
    if (count !== undefined) found[key] = Math.min(count, Number.MAX_SAFE_INTEGER);
  }
  return found;
}

function arrayKeywords(reader: KeywordReader): Found {
  const items = reader.place.get('items');
  const isOldTuple = Array.isArray(items);
  const prefixItems = isOldTuple
    ? unlessEmpty(reader.place.at('items').children().map(reader.schemaAt))
    : reader.schemas('prefixItems');
  // Without its prefix, the rule for the other items would fall on all of them.
  const lostPrefix = !isOldTuple && !prefixItems && reader.place.has('prefixItems');
  return {
    prefixItems,
    items: lostPrefix ? undefined : reader.schema(isOldTuple ? 'additionalItems' : 'items'),
    contains: reader.schema('contains'),
    uniqueItems: reader.flag('uniqueItems') || undefined,
    unevaluatedItems: reader.schema('unevaluatedItems'),
  };
}

function dependencyKeywords(reader: KeywordReader): Found {
  const entries = ['dependencies', 'dependentRequired', 'dependentSchemas'].flatMap((key) =>
    reader.entries(key),
  );
  const lists = entries.filter(({ value }) => Array.isArray(value));
  const schemas = entries.filter(({ value }) => !Array.isArray(value));
  return {
    dependentRequired: unlessEmpty(
      lists.map(({ key, value }) => [key, (value as unknown[]).map(String)]),
    ),
    dependentSchemas: unlessEmpty(schemas.map((place) => [place.key, reader.schemaAt(place)])),
  };
}

function objectKeywords(reader: KeywordReader): Found {
  const known = reader.warnings.length;
  const properties = reader.entries('properties');
  const patterns = reader.entries('patternProperties').flatMap((place) => {
    const expression = expressionOf(place.key, reader);
    return expression ? [[expression, place] as const] : [];
  });
  // If a name or a pattern was lost, there is no telling which keys are additional.
  const additionalProperties =
    reader.warnings.length > known
      ? reader.schemaAt(new Place(true, reader.place.pointer))
      : reader.schema('additionalProperties');
  const byName = new Map(properties.map((place) => [place.key, reader.schemaAt(place)]));
  return {
    properties: byName.size > 0 ? byName : undefined,
    patternProperties: unlessEmpty(patterns.map(([key, place]) => [key, reader.schemaAt(place)])),
    additionalProperties,
    unevaluatedProperties: reader.schema('unevaluatedProperties'),
    propertyNames: reader.schema('propertyNames'),
    // `required: false` on a property, as in draft-03, asks for nothing.
    required:
      reader.place.get('required') === false ? undefined : unlessEmpty(reader.names('required')),
  };
}

function logicKeywords(reader: KeywordReader): Found {
  const condition = reader.schema('if');
  return {
    anyOf: reader.schemas('anyOf'),
    oneOf: reader.schemas('oneOf'),
    not: reader.schema('not'),
    conditional: condition && {
      condition,
      ifTrue: reader.schema('then'),
      ifFalse: reader.schema('else'),
    },
  };
}

const FAMILIES = [scalarKeywords, arrayKeywords, objectKeywords, dependencyKeywords, logicKeywords];

/** Most schemas have only these keys, which no family reads. */
const USUAL = new Set(['$ref', 'type', 'enum', 'nullable', 'title', 'description', 'example']);

/** The keywords that need nothing but the schema itself. One that is absent has no key. */
export function readKeywords(reader: KeywordReader): Keywords {
  const keywords: Record<string, unknown> = {};
  if (Object.keys(Object(reader.place.value)).every((key) => USUAL.has(key))) return keywords;
  for (const family of FAMILIES) {
    const found: Record<string, unknown> = family(reader);
    for (const key in found) if (found[key] !== undefined) keywords[key] = found[key];
  }
  return keywords;
}
