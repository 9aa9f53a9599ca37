import { dateType } from './io-ts-jobs.mjs';

/** What the incumbent and its successor spell alike. */
export const sharedBuilders = (eg) => ({
  string: () => eg.string,
  number: () => eg.number,
  boolean: () => eg.boolean,
  nil: () => eg.null,
  unknown: () => eg.unknown,
  literal: ({ value }) => eg.literal(value),
  optional: (inner) => inner.optional,
  array: (item) => eg.array(item),
  record: (value) => eg.record(eg.string, value),
  union: (members) => eg.union(members),
  tagged: (members) => eg.union(members),
  object(props, { unknownKeys }) {
    if (unknownKeys === 'keep') return eg.object(props);
    return unknownKeys === 'strip' ? eg.exact(eg.object(props)) : eg.exactStrict(eg.object(props));
  },
  // The io-ts family cannot type "every other key", so each value is a leaf or a tree.
  tree: (leaf) => eg.recursion('Tree', (self) => eg.record(eg.string, eg.union([leaf, self]))),
});

export const ourBuilders = ({ Codec, DateFromISOString, eg, t }) => ({
  ...sharedBuilders(eg),
  bigint: () => eg.bigint,
  date: ({ isCustom }) => (isCustom ? new Codec(dateType(t)) : DateFromISOString),
  literals: ({ values }) => eg.union(values.map((value) => eg.literal(value))),
  nullable: (inner) => inner.nullable,
});
