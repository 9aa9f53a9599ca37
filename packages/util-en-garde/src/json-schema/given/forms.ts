// What each keyword of draft 2020-12 may hold.
import { asUnicodePattern } from '../patterns.js';
import { HOLDS_NAMED_SCHEMAS, HOLDS_SCHEMAS, type JsonSchema } from '../schema.js';

type Test = (value: any) => boolean;

export const isMap: Test = (value) =>
  typeof value === 'object' && value !== null && !Array.isArray(value);
const isSchema: Test = (value) => typeof value === 'boolean' || isMap(value);
const isString: Test = (value) => typeof value === 'string';
const isType: Test = (value) =>
  isString(value) && /^(null|boolean|object|array|number|integer|string)$/.test(value);
const isPattern: Test = (value) => isString(value) && asUnicodePattern(value) !== undefined;
const isSetOf = (value: any, test: Test): boolean =>
  Array.isArray(value) && value.every(test) && new Set(value).size === value.length;
const isMapOf = (value: any, test: Test): boolean =>
  isMap(value) && Object.values(value).every(test);

// The first row that matches a keyword says what it holds.
const FORMS: readonly (readonly [RegExp, Test])[] = [
  [/^type$/, (value) => isType(value) || (isSetOf(value, isType) && value.length > 0)],
  [/^required$/, (value) => isSetOf(value, isString)],
  [/^dependentRequired$/, (value) => isMapOf(value, (keys) => isSetOf(keys, isString))],
  [/^(enum|examples)$/, Array.isArray],
  [/^pattern$/, isPattern],
  [
    /^(min|max)(Length|Items|Properties|Contains)$/,
    (value) => Number.isInteger(value) && value >= 0,
  ],
  [/^(minimum|maximum|exclusiveMinimum|exclusiveMaximum)$/, Number.isFinite],
  [/^multipleOf$/, (value) => Number.isFinite(value) && value > 0],
  [/^(uniqueItems|deprecated|readOnly|writeOnly)$/, (value) => typeof value === 'boolean'],
  [
    /^(\$ref|\$dynamicRef|\$comment|title|description|format|content(Encoding|MediaType))$/,
    isString,
  ],
  [
    /^discriminator$/,
    (value) => isString(value?.propertyName) && isMapOf(value.mapping ?? {}, isString),
  ],
  [/^\$recursiveRef$/, () => false],
  [
    /^(allOf|anyOf|oneOf|prefixItems)$/,
    (value) => Array.isArray(value) && value.length > 0 && value.every(isSchema),
  ],
  [
    /^patternProperties$/,
    (value) => isMapOf(value, isSchema) && Object.keys(value).every(isPattern),
  ],
  [HOLDS_NAMED_SCHEMAS, (value) => isMapOf(value, isSchema)],
  [HOLDS_SCHEMAS, isSchema],
];

/** A keyword of a schema object whose value draft 2020-12 does not allow. */
export function findMalformed(schema: JsonSchema): string | undefined {
  return Object.keys(schema).find(
    (keyword) => FORMS.find(([names]) => names.test(keyword))?.[1](schema[keyword]) === false,
  );
}
