import * as v from '@badrap/valita';
import { isValid, toDate } from '../schema/date-conversion.mjs';
import { translate } from '../schema/translate.mjs';

function toDateResult(text) {
  const date = toDate(text);
  return isValid(date) ? v.ok(date) : v.err('expected a date');
}

const builders = {
  string: () => v.string(),
  number: () => v.number(),
  boolean: () => v.boolean(),
  nil: () => v.null(),
  unknown: () => v.unknown(),
  date: () => v.string().chain(toDateResult),
  literal: ({ value }) => v.literal(value),
  literals: ({ values }) => v.union(...values.map((value) => v.literal(value))),
  optional: (inner) => inner.optional(),
  nullable: (inner) => inner.nullable(),
  array: (item) => v.array(item),
  record: (value) => v.record(value),
  union: (members) => v.union(...members),
  tagged: (members) => v.union(...members),
  object: (props) => v.object(props),
  tree(leaf, { key }) {
    const Tree = v.object({ [key]: leaf.optional() }).rest(v.lazy(() => Tree));
    return Tree;
  },
};

// valita takes its policy for unknown keys with each call, for the whole schema.
const MODES = { keep: 'passthrough', strip: 'strip', refuse: 'strict' };

const build = (schema) => ({
  type: translate(schema, builders),
  options: { mode: MODES[schema.unknownKeys ?? 'keep'] },
});

export function verdict(schema) {
  const { type, options } = build(schema);
  return (input) => type.try(input, options).ok;
}

export function accept(schema) {
  const { type, options } = build(schema);
  return (input) => type.parse(input, options);
}

export const acceptOnce = accept;
export const convert = accept;

export function report(schema) {
  const { type, options } = build(schema);
  return (input) => {
    const { issues } = type.try(input, options);
    return { count: issues.length, path: issues[0].path, message: issues[0].message };
  };
}

export function reportAll(schema) {
  const { type, options } = build(schema);
  return (input) => type.try(input, options).issues.map(({ path, message }) => ({ path, message }));
}
