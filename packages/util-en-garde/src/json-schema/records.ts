import type { Node } from '../engine/node.js';
import type { ShapeOf } from '../engine/shape.js';
import { alternativesOf, anyOf, isNothing, listedValues } from './algebra.js';
import { eachKey, hasOnly, type JsonSchema, withoutNotes } from './schema.js';
import { describeAt, isStripped, opened, type Scope } from './scope.js';
import { accepts } from './values.js';

// A numeric domain gets the number that a key spells, if it is spelled as JavaScript writes it.
const EXPONENT = '[1-9](?:\\.[0-9]*[1-9])?e';
const SMALL = `0\\.0{0,5}[1-9](?:[0-9]*[1-9])?|${EXPONENT}-(?:[7-9]|[1-9][0-9]{1,2})`;
const LARGE = `${EXPONENT}\\+(?:2[1-9]|[3-9][0-9]|[1-3][0-9]{2})`;
const FRACTIONAL = `${SMALL}|[1-9][0-9]*\\.[0-9]*[1-9]`;

/** A pattern says little of bounds, so a range of up to so many integers is listed. */
const MOST_LISTED = 100;

function integersOf(schema: JsonSchema): number[] | undefined {
  const first = Math.ceil(schema.minimum ?? schema.exclusiveMinimum);
  const length = Math.floor(schema.maximum ?? schema.exclusiveMaximum) - first + 1;
  const isShort = schema.type === 'integer' && length <= MOST_LISTED;
  return isShort ? Array.from({ length }, (_, index) => first + index) : undefined;
}

function numberPattern(schema: JsonSchema, takes: (value: number) => boolean): string {
  const { type, minimum, exclusiveMinimum } = schema;
  const least = minimum ?? exclusiveMinimum;
  const forms = [
    '[1-9][0-9]*',
    ...(type === 'number' ? [FRACTIONAL] : []),
    ...(type === 'number' || takes(1e21) ? [LARGE] : []),
  ];
  const zero = least > 0 || exclusiveMinimum === 0 ? '' : '0|';
  const digits = forms.length > 1 ? `(?:${forms.join('|')})` : forms[0];
  const words = [NaN, Infinity, -Infinity].filter(takes).map((value) => `|${value}`);
  return `^(?:${zero}${least >= 0 ? '' : '-?'}${digits}${words.join('')})$`;
}

/** The alternatives of a domain, with definitions spelled out and each with one type at most. */
function choicesOf(schema: JsonSchema, scope: Scope, depth = 0): JsonSchema[] {
  const bare = withoutNotes(opened(schema, scope));
  if (isNothing(bare)) return [];
  if (Array.isArray(bare.type)) return bare.type.map((type) => ({ ...bare, type }));
  // A domain that is its own member is refused later.
  if (!hasOnly(bare, 'anyOf') || hasOnly(bare) || depth > 20) return [bare];
  return alternativesOf(bare).flatMap((member) => choicesOf(member, scope, depth + 1));
}

/** The keys that one alternative of a domain takes, as a schema of strings. */
function keysOf(choice: JsonSchema, domain: Node, scope: Scope): JsonSchema[] {
  const { type = 'string' } = choice;
  // A key that decodes to what no key can be stays as it was.
  if (type === 'boolean' && scope.side === 'output') return [{ type: 'string' }];
  const takes = (value: unknown): boolean => accepts(domain, value, scope);
  const listed = (listedValues(choice) ?? integersOf(choice))?.filter(
    (value) => typeof value === 'string' || typeof value === 'number',
  );
  if (listed) {
    const isBare = hasOnly(choice, 'type', 'const', 'enum');
    const names = listed.filter((value) => isBare || takes(value));
    return names.map((name) => ({ type: 'string', const: String(name) }));
  }
  if (type === 'string') return [{ type, ...choice }];
  const isNumeric = type === 'number' || type === 'integer';
  return isNumeric ? [{ type: 'string', pattern: numberPattern(choice, takes) }] : [];
}

/** Where decoding drops the keys outside the domain, the schema lets them be if it can. */
export function describeRecord(
  { key, item, unknownKeys }: ShapeOf<'record'>,
  scope: Scope,
): JsonSchema {
  const choices = choicesOf(scope.describe(key, scope), scope);
  const keys = choices.flatMap((choice) => keysOf(choice, key, scope));
  const value = describeAt(scope, item);
  if (keys.some((each) => hasOnly(each, 'type')))
    return { type: 'object', additionalProperties: value };
  if (!keys.every((each) => 'const' in each || hasOnly(each, 'type', 'pattern'))) {
    return { type: 'object', propertyNames: anyOf(keys), additionalProperties: value };
  }
  const names = keys.flatMap((each) => each.const ?? []);
  const patterns = keys.flatMap((each) => each.pattern ?? []);
  return {
    type: 'object',
    ...(names.length > 0 && { properties: eachKey(names, value) }),
    ...(patterns.length > 0 && { patternProperties: eachKey(patterns, value) }),
    ...((unknownKeys === 'refuse' || isStripped(scope)) && { additionalProperties: false }),
  };
}
