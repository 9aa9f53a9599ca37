// The structure of a JSON Schema as a description. Formats and bounds are left out, integers are
// numbers, unknown keys are kept, and an `allOf` is merged, so that every library gets one job.
import * as s from './describe.mjs';

const LEAVES = { string: s.string, number: s.number, integer: s.number, boolean: s.boolean };

const mapValues = (object, change) =>
  Object.fromEntries(Object.entries(object).map(([key, value]) => [key, change(value, key)]));

const isNull = (description) => description === s.nil;

function eitherOf(members) {
  const present = members.filter((member) => !isNull(member));
  if (present.length === 0) return s.nil;
  const one = present.length === 1 ? present[0] : s.union(...present);
  return members.some(isNull) ? s.nullable(one) : one;
}

function valuesOf(values) {
  const texts = values.filter((value) => typeof value === 'string');
  const others = values.filter((value) => texts.length < 2 || !texts.includes(value));
  return eitherOf([
    ...(texts.length < 2 ? [] : [s.literals(...texts)]),
    ...others.map((value) => (value === null ? s.nil : s.literal(value))),
  ]);
}

/** Gives a function that describes a definition by its name. Definitions are shared. */
export function describeDefinitions(definitions, tag) {
  const described = new Map();
  const nameOf = ({ $ref }) => $ref.split('/').at(-1);
  const resolve = (schema) => (schema.$ref ? definitions[nameOf(schema)] : schema);

  function merge(base, narrower) {
    const [a, b] = [resolve(base), resolve(narrower)];
    if (!a.properties || !b.properties) return narrower;
    const narrowed = mapValues(b.properties, (schema, key) =>
      a.properties[key] ? merge(a.properties[key], schema) : schema,
    );
    const required = [...(a.required ?? []), ...(b.required ?? [])];
    return { type: b.type, properties: { ...a.properties, ...narrowed }, required };
  }

  function oneOf(schemas) {
    const tags = schemas.map((schema) => resolve(schema).properties?.[tag]?.enum ?? []);
    const isTagged = tags.every((values) => values.length === 1);
    return isTagged && new Set(tags.flat()).size === schemas.length && schemas.length > 1
      ? s.tagged(tag, schemas.map(resolve).map(describe))
      : eitherOf(schemas.map(describe));
  }

  function ofType(type, { items = {}, properties, required = [], additionalProperties }) {
    if (type === 'null') return s.nil;
    if (type === 'array') return s.array(describe(items));
    if (type !== 'object') return LEAVES[type];
    if (typeof additionalProperties === 'object') return s.record(describe(additionalProperties));
    return s.object(
      mapValues(properties ?? {}, (schema, key) =>
        required.includes(key) ? describe(schema) : s.optional(describe(schema)),
      ),
    );
  }

  function describe(schema) {
    if (schema.$ref) return named(nameOf(schema));
    if (schema.allOf) return describe(schema.allOf.reduce(merge));
    if (schema.oneOf) return oneOf(schema.oneOf);
    if ('const' in schema || schema.enum) return valuesOf(schema.enum ?? [schema.const]);
    if (!schema.type) return s.unknown;
    return eitherOf([schema.type].flat().map((type) => ofType(type, schema)));
  }

  function named(name) {
    if (!described.has(name)) described.set(name, s.shared(describe(definitions[name])));
    return described.get(name);
  }
  return named;
}
