import * as t from 'io-ts';
import { translate } from '../schema/translate.mjs';
import { acceptorOf, dateType, decoderOf, keysOf, reporterOf } from './io-ts-jobs.mjs';

const builders = {
  string: () => t.string,
  number: () => t.number,
  boolean: () => t.boolean,
  nil: () => t.null,
  unknown: () => t.unknown,
  date: () => dateType(t),
  literal: ({ value }) => t.literal(value),
  literals: ({ values }) => t.keyof(keysOf(values)),
  optional: (inner) => inner,
  nullable: (inner) => t.union([t.null, inner]),
  array: (item) => t.array(item),
  record: (value) => t.record(t.string, value),
  union: (members) => t.union(members),
  tagged: (members) => t.union(members),
  object(props, schema) {
    const entries = Object.entries(props);
    const where = (optional) =>
      Object.fromEntries(entries.filter(([key]) => !!schema.props[key].optional === optional));
    // `t.type` requires a key even when it may be undefined, so optional keys need `t.partial`.
    const type = entries.some(([key]) => schema.props[key].optional)
      ? t.intersection([t.type(where(false)), t.partial(where(true))])
      : t.type(props);
    return schema.unknownKeys === 'strip' ? t.exact(type) : type;
  },
  tree: (leaf) => t.recursion('Tree', (self) => t.record(t.string, t.union([leaf, self]))),
};

export const build = (schema) => translate(schema, builders);

export const adopt = (type) => type;
export const verdict = (schema) => build(schema).is;
export const accept = (schema) => acceptorOf(build(schema));
export const acceptOnce = accept;
export const convert = (schema) => decoderOf(build(schema));
export const encode = (schema) => build(schema).encode;
export const report = (schema) => reporterOf(build(schema));
