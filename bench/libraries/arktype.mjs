import './arktype-config.mjs';
import { scope, type } from 'arktype';
import { codec } from 'arktype/codecs';
import { isValid, toDate, toText } from '../schema/date-conversion.mjs';
import { translate } from '../schema/translate.mjs';

const UNDECLARED = { strip: 'delete', refuse: 'reject' };

const isText = (definition) => typeof definition === 'string';
const either = (a, b) => (isText(a) && isText(b) ? `${a} | ${b}` : [a, '|', b]);

function toValidDate(text, context) {
  const date = toDate(text);
  return isValid(date) ? date : context.error('a date');
}

const builders = {
  string: () => 'string',
  number: () => 'number',
  boolean: () => 'boolean',
  nil: () => 'null',
  unknown: () => 'unknown',
  date: () => type('string').pipe(toValidDate),
  literal: ({ value }) => JSON.stringify(value),
  literals: ({ values }) => values.map((value) => JSON.stringify(value)).join(' | '),
  key: (key) => `${key}?`,
  optional: (inner) => inner,
  nullable: (inner) => either(inner, 'null'),
  array: (item) => [item, '[]'],
  record: (value) => ({ '[string]': value }),
  union: (members) => members.reduce(either),
  tagged: (members) => type.or(...members),
  object: (props, { unknownKeys }) =>
    unknownKeys === 'keep' ? props : { '+': UNDECLARED[unknownKeys], ...props },
  shared: (definition) => type(definition),
  // Faster than telling the leaf's key from the others by a pattern, its only other way.
  tree: (Leaf) => scope({ Leaf, Tree: { '[string]': 'Leaf | Tree' } }).export().Tree,
};

const build = (schema) => type(translate(schema, builders));

export const verdict = (schema) => build(schema).allows;
// `assert` is as fast as `allows`.
export const accept = (schema) => build(schema).assert;
export const acceptOnce = accept;
export const convert = accept;

export function encode(schema) {
  const date = () => codec('string', 'Date', { decode: toDate, encode: toText });
  return type(translate(schema, { ...builders, date })).encode;
}

export function report(schema) {
  const T = build(schema);
  return (input) => {
    const { issues } = T(input);
    return { count: issues.length, path: issues[0].path, message: issues[0].message };
  };
}
