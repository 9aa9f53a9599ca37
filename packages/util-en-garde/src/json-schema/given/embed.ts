import type { Node } from '../../engine/node.js';
import { printable, quote } from '../../issues/text.js';
import { withCondition } from '../algebra.js';
import { mapOwnReferences } from '../definitions/references.js';
import { ownMetadata } from '../metadata.js';
import { asObject, type JsonSchema, mapSubschemas, partsOf, without } from '../schema.js';
import { cannotDescribe, omitRule, type Scope } from '../scope.js';
import { isKnownDialect, toDraft2020 } from './dialects.js';
import { findMalformed } from './forms.js';
import { lackingIn, withoutKeywords, withoutNegations, withoutUnevaluated } from './loosen.js';
import { type Referent, Resources } from './resources.js';

/** The schemas given to `withJsonSchema`, by the metadata that marks the codec of each. */
export const givenSchemas = new WeakMap<object, JsonSchema>();

export function givenSchemaOf(node: Node): JsonSchema | undefined {
  const metadata = ownMetadata(node);
  return metadata && givenSchemas.get(metadata);
}

/** They serve to find a schema, and would clash with those of another, or of a second copy. */
const ADDRESSES = [
  '$schema',
  '$vocabulary',
  '$id',
  'id',
  '$anchor',
  '$dynamicAnchor',
  '$recursiveAnchor',
  '$defs',
  'definitions',
];

/** Fits a given schema into a document. Whatever it refers to becomes a definition there. */
export function embed(given: JsonSchema, name: string, scope: Scope): JsonSchema {
  const { definitions, target } = scope;
  const refuse = (cause: string): never =>
    cannotDescribe(scope, `its given schema ${printable(cause, 200)}`, 'Give it another');
  const resources = new Resources(given, refuse);
  const isLoosened =
    scope.loose && partsOf(given).some((part) => lackingIn(part, target).length > 0);

  const referTo = (referent: Referent | string): string => {
    if (typeof referent === 'string') return referent;
    const { schema } = referent;
    const write = (): JsonSchema => (typeof schema === 'boolean' ? asObject(schema) : fit(schema));
    return definitions.refer(schema, { hint: schema === given ? name : referent.name, write });
  };

  const relocate = (schema: JsonSchema, holder: JsonSchema): JsonSchema => {
    const result = mapOwnReferences(without(schema, '$dynamicRef'), (reference) =>
      referTo(resources.resolve(reference, holder)),
    );
    if (!('$dynamicRef' in schema)) return result;
    const $ref = referTo(resources.resolveDynamic(schema.$dynamicRef, holder));
    return '$ref' in result ? withCondition(result, { $ref }) : { ...result, $ref };
  };

  const forTarget = (schema: JsonSchema): JsonSchema => {
    if (!target.lacks) return schema;
    const lacking = lackingIn(schema, target);
    if (lacking.length > 0)
      omitRule(scope, `its given schema has ${lacking[0]}, which the target lacks`);
    return withoutKeywords(withoutUnevaluated(schema), lacking);
  };

  const fit = (part: JsonSchema): JsonSchema => {
    const { $schema } = part;
    if ($schema !== undefined && !isKnownDialect($schema)) {
      refuse(`is in the unknown dialect ${quote(String($schema))}`);
    }
    const own = toDraft2020(without(part, ...ADDRESSES), $schema ?? given.$schema);
    const malformed = findMalformed(own);
    if (malformed) refuse(`has a ${quote(malformed)} that draft 2020-12 does not allow`);
    const stated = forTarget(own);
    const kept = isLoosened ? withoutNegations(stated, target) : stated;
    return relocate(mapSubschemas(kept, fit), part);
  };
  return fit(given);
}
