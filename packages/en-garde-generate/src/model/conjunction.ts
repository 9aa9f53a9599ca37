import { commonValues, type Json } from '../document/json.js';
import { Kind } from '../document/kinds.js';
import type { Keywords, Schema } from '../document/schema.js';

/** The usual case, which needs no search. */
const isSingle = (schemas: readonly Schema[]): boolean =>
  schemas.length === 1 && schemas[0].allOf.length + schemas[0].references().length === 0;

/** The schemas that all apply to one value: these, and what their `$ref` and `allOf` add. */
export function conjunctionOf(schemas: readonly Schema[]): Schema[] {
  if (isSingle(schemas)) return [...schemas];
  const seen = new Set<Schema>();
  const all: Schema[] = [];
  function add(schema: Schema): void {
    if (seen.has(schema)) return;
    seen.add(schema);
    // What is inherited comes first, and so do its fields.
    schema.references().forEach(add);
    schema.allOf.forEach(add);
    all.push(schema);
  }
  schemas.forEach(add);
  return all;
}

const hasKeywords = ({ keywords }: Schema): boolean => Object.keys(keywords).length > 0;

/** Whether a schema has nothing but annotations. */
export const isBlank = (schema: Schema): boolean =>
  schema.kinds === Kind.Any &&
  !hasKeywords(schema) &&
  schema.allOf.length + schema.references().length + schema.warnings.length === 0;

/** The value of a keyword in each schema that has it. */
export function every<Key extends keyof Keywords>(
  schemas: readonly Schema[],
  key: Key,
): NonNullable<Keywords[Key]>[] {
  return schemas.map(({ keywords }) => keywords[key]).filter((value) => value !== undefined);
}

/** The values that every `enum` and `const` allows, if there is one. */
export function allowedValues(schemas: readonly Schema[]): Json[] | undefined {
  const lists = every(schemas, 'values');
  return lists.length > 0 ? lists.reduce(commonValues) : undefined;
}

export interface Outline {
  /** The schemas that are referred to. */
  readonly targets: readonly Schema[];
  /** Those that are written in place, references aside. */
  readonly written: readonly Schema[];
}

/** A conjunction as its author wrote it, without looking behind references. */
export function outlineOf(schemas: readonly Schema[]): Outline {
  if (isSingle(schemas)) return { targets: [], written: schemas };
  const targets = new Set<Schema>();
  const written = new Set<Schema>();
  function add(schema: Schema): void {
    written.add(schema);
    for (const target of schema.references()) targets.add(target);
    schema.allOf.forEach(add);
  }
  schemas.forEach(add);
  return { targets: [...targets], written: [...written] };
}

/** The one schema that these refer to, if they add nothing to it but a type or annotations. */
export function soleTarget(schemas: readonly Schema[]): Schema | undefined {
  const { targets, written } = outlineOf(schemas);
  return targets.length === 1 && !written.some(hasKeywords) ? targets[0] : undefined;
}
