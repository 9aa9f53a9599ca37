// Where code generation is forbidden, `Compile` falls back to TypeBox's interpreter by itself.
import Type from 'typebox';
import { Compile } from 'typebox/compile';
import { Settings } from 'typebox/system';
import { Check, Clone, DecodeUnsafe, Parse } from 'typebox/value';
import { isValid, toDate, toText } from '../schema/date-conversion.mjs';
import { translate } from '../schema/translate.mjs';
import { refuse } from './check-first.mjs';

// By default it stops at 8 errors, and sorts unions anew for each conversion.
Settings.Set({ maxErrors: 1000, unionPrioritySort: false });

function toValidDate(text) {
  const date = toDate(text);
  return isValid(date) ? date : refuse(text);
}

const builders = {
  string: () => Type.String(),
  number: () => Type.Number(),
  boolean: () => Type.Boolean(),
  nil: () => Type.Null(),
  unknown: () => Type.Unknown(),
  date: () => Type.Codec(Type.String()).Decode(toValidDate).Encode(toText),
  literal: ({ value }) => Type.Literal(value),
  literals: ({ values }) => Type.Enum(values),
  optional: (inner) => Type.Optional(inner),
  nullable: (inner) => Type.Union([inner, Type.Null()]),
  array: (item) => Type.Array(item),
  // Unlike `Type.Record`, this matches no pattern against each key.
  record: (value) => Type.Object({}, { additionalProperties: value }),
  union: (members) => Type.Union(members),
  tagged: (members) => Type.Union(members),
  object: (props, { unknownKeys }) =>
    Type.Object(props, unknownKeys === 'refuse' ? { additionalProperties: false } : {}),
  tree(leaf, { key }) {
    const rest = { additionalProperties: Type.Ref('Tree') };
    return Type.Cyclic({ Tree: Type.Object({ [key]: Type.Optional(leaf) }, rest) }, 'Tree');
  },
};

const build = (schema) => translate(schema, builders);

export function verdict(schema) {
  const validator = Compile(build(schema));
  return (input) => validator.Check(input);
}

export function accept(schema) {
  const validator = Compile(build(schema));
  return (input) => validator.Parse(input);
}

export function acceptOnce(schema) {
  const type = build(schema);
  return (input) => (Check(type, input) ? input : Parse(type, input));
}

// `Decode` would also coerce and fill in defaults. These steps write in place, hence the clone.
export function convert(schema) {
  const type = build(schema);
  const validator = Compile(type);
  if (schema.unknownKeys === 'strip') {
    return (input) => validator.Clean(Clone(validator.Parse(input)));
  }
  return (input) => DecodeUnsafe({}, type, Clone(validator.Parse(input)));
}

export function report(schema) {
  const validator = Compile(build(schema));
  return (input) => {
    const errors = validator.Errors(input);
    return { count: errors.length, path: errors[0].instancePath, message: errors[0].message };
  };
}
