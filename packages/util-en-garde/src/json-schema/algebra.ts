import { asObject, hasOnly, type JsonSchema, without } from './schema.js';

export function nothing(): JsonSchema {
  return { not: {} };
}

export function isNothing(schema: JsonSchema): boolean {
  return typeof schema.not === 'object' && hasOnly(schema.not);
}

export function distinct<Value>(values: readonly Value[]): Value[] {
  return [...new Map(values.map((value) => [JSON.stringify(value), value])).values()];
}

function isSameJson(a: any, b: any): boolean {
  if (typeof a !== 'object' || typeof b !== 'object' || !a || !b) return a === b;
  const keys = Object.keys(a);
  return (
    Array.isArray(a) === Array.isArray(b) &&
    keys.length === Object.keys(b).length &&
    keys.every((key) => Object.hasOwn(b, key) && isSameJson(a[key], b[key]))
  );
}

/** The `type` keyword of some schemas, if they all have the same one. */
function sharedType(schemas: readonly JsonSchema[]): JsonSchema {
  const { type } = schemas[0];
  return type && schemas.every((schema) => schema.type === type) ? { type } : {};
}

/** The values of a schema that lists them. */
export function listedValues(schema: JsonSchema): unknown[] | undefined {
  if (!('const' in schema)) return schema.enum;
  const values: unknown[] = schema.enum ?? [schema.const];
  return values.filter((value) => isSameJson(value, schema.const));
}

/** Makes the bare literals of each type one `enum`, in the place of the first. */
function gatherLiterals(schemas: readonly JsonSchema[]): JsonSchema[] {
  const groups = new Map<unknown, JsonSchema[]>();
  for (const schema of schemas) {
    const isBare = hasOnly(schema, 'type', 'const', 'enum') && listedValues(schema)?.length;
    const key = (isBare && schema.type) || schema;
    if (!groups.get(key)?.push(schema)) groups.set(key, [schema]);
  }
  return Array.from(groups, ([type, group]) =>
    group.length > 1 ? { type, enum: distinct(group.flatMap(listedValues)) } : group[0],
  );
}

export function alternativesOf(schema: JsonSchema): JsonSchema[] {
  return (hasOnly(schema, 'anyOf') && schema.anyOf?.map(asObject)) || [schema];
}

/** What any of the schemas accepts. */
export function anyOf(schemas: readonly JsonSchema[]): JsonSchema {
  const possible = schemas.flatMap(alternativesOf).filter((schema) => !isNothing(schema));
  const members = gatherLiterals(distinct(possible));
  return members.length > 1 ? { anyOf: members } : (members[0] ?? nothing());
}

/** What all of the schemas accept. */
export function allOf(schemas: readonly JsonSchema[]): JsonSchema {
  const members = distinct(schemas).filter((schema) => !hasOnly(schema));
  return members.length > 1 ? { ...sharedType(members), allOf: members } : (members[0] ?? {});
}

/** Adds a schema as a further condition, beside keywords that it might clash with. */
export function withCondition(schema: JsonSchema, condition: JsonSchema): JsonSchema {
  return { ...schema, allOf: [...(schema.allOf ?? []), condition] };
}

/** Adds keywords that mean the same beside any others. Of two bounds, the tighter stays. */
export function constrain(schema: JsonSchema, keywords: JsonSchema): JsonSchema {
  const result = { ...schema };
  for (const [keyword, value] of Object.entries(keywords)) {
    const earlier = result[keyword];
    if (earlier === undefined || earlier === value) result[keyword] = value;
    else if (/^min|Minimum$/.test(keyword)) result[keyword] = Math.max(earlier, value);
    else if (/^max|Maximum$/.test(keyword)) result[keyword] = Math.min(earlier, value);
    else if (keyword === 'required') result.required = distinct([...earlier, ...value]);
    else result.allOf = [...(result.allOf ?? []), { ...sharedType([schema]), [keyword]: value }];
  }
  return withOneBound(result);
}

/** Where a side has both an inclusive and an exclusive bound, drops the looser. */
export function withOneBound(schema: JsonSchema): JsonSchema {
  const { minimum, exclusiveMinimum, maximum, exclusiveMaximum } = schema;
  const looser: string[] = [];
  if (minimum !== undefined && exclusiveMinimum !== undefined) {
    looser.push(minimum > exclusiveMinimum ? 'exclusiveMinimum' : 'minimum');
  }
  if (maximum !== undefined && exclusiveMaximum !== undefined) {
    looser.push(maximum < exclusiveMaximum ? 'exclusiveMaximum' : 'maximum');
  }
  return without(schema, ...looser);
}
