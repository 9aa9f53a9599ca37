import * as v from 'valibot';
import { toDate } from '../schema/date-conversion.mjs';
import { translate } from '../schema/translate.mjs';

const builders = {
  string: () => v.string(),
  number: () => v.number(),
  boolean: () => v.boolean(),
  nil: () => v.null(),
  unknown: () => v.unknown(),
  date: () => v.pipe(v.string(), v.transform(toDate), v.date()),
  literal: ({ value }) => v.literal(value),
  literals: ({ values }) => v.picklist(values),
  optional: (inner) => v.optional(inner),
  nullable: (inner) => v.nullable(inner),
  array: (item) => v.array(item),
  record: (value) => v.record(v.string(), value),
  union: (members) => v.union(members),
  tagged: (members, { tag }) => v.variant(tag, members),
  // A plain object never looks at unknown keys, so it beats a loose one when the input is kept.
  object: (props, { unknownKeys }) =>
    unknownKeys === 'refuse' ? v.strictObject(props) : v.object(props),
  tree(leaf, { key }) {
    const rest = v.lazy(() => Tree);
    const Tree = v.objectWithRest({ [key]: v.optional(leaf) }, rest);
    return Tree;
  },
};

const build = (schema) => translate(schema, builders);

export function verdict(schema) {
  const type = build(schema);
  return (input) => v.is(type, input);
}

export function accept(schema) {
  const type = build(schema);
  return (input) => (v.is(type, input) ? input : v.parse(type, input));
}

export const acceptOnce = accept;
export const convert = (schema) => v.parser(build(schema));

export function report(schema) {
  const parse = v.safeParser(build(schema));
  return (input) => {
    const { issues } = parse(input);
    const path = issues[0].path.map(({ key }) => key);
    return { count: issues.length, path, message: issues[0].message };
  };
}
