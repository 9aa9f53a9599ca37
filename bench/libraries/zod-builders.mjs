import { toDate, toText } from '../schema/date-conversion.mjs';

/** `prepare` gets the leaves of a recursive schema, which `z.compile` cannot take as a whole. */
export const zodBuilders = (z, prepare = (schema) => schema) => ({
  string: () => z.string(),
  number: () => z.number(),
  boolean: () => z.boolean(),
  nil: () => z.null(),
  unknown: () => z.unknown(),
  date: () => z.codec(z.string(), z.date(), { decode: toDate, encode: toText }),
  literal: ({ value }) => z.literal(value),
  literals: ({ values }) => z.enum(values),
  optional: (inner) => z.optional(inner),
  nullable: (inner) => z.nullable(inner),
  array: (item) => z.array(item),
  record: (value) => z.record(z.string(), value),
  union: (members) => z.union(members),
  tagged: (members, { tag }) => z.discriminatedUnion(tag, members),
  // A plain object never looks at unknown keys, so it beats a loose one when the input is kept.
  object: (props, { unknownKeys }) =>
    unknownKeys === 'refuse' ? z.strictObject(props) : z.object(props),
  tree(leaf, { key }) {
    const Tree = z.object({ [key]: z.optional(prepare(leaf)) }).catchall(z.lazy(() => Tree));
    return Tree;
  },
});

export function zodJobs(z, build) {
  const verdict = (schema) => {
    const type = build(schema);
    return (input) => z.validate(type, input);
  };
  const accept = (schema) => {
    const type = build(schema);
    return (input) => (z.validate(type, input) ? input : type.parse(input));
  };
  const convert = (schema) => {
    const type = build(schema);
    return (input) => type.parse(input);
  };
  const encode = (schema) => {
    const type = build(schema);
    return (value) => z.encode(type, value);
  };
  const report = (schema) => {
    const type = build(schema);
    return (input) => {
      const { issues } = type.safeParse(input).error;
      return { count: issues.length, path: issues[0].path, message: issues[0].message };
    };
  };
  return { verdict, accept, convert, encode, report };
}
