// No call to `compile`: under Node a codec compiles itself once it is hot, as it does for users.
import { DateFromISOString, eg } from 'util-en-garde';
import { translate } from '../schema/translate.mjs';
import { sharedBuilders } from './en-garde-builders.mjs';

const builders = {
  ...sharedBuilders(eg),
  bigint: () => eg.bigint,
  date: () => DateFromISOString,
  literals: ({ values }) => eg.union(values.map((value) => eg.literal(value))),
  nullable: (inner) => inner.nullable,
};

export const build = (schema) => translate(schema, builders);

export const verdict = (schema) => build(schema).is;
export const accept = (schema) => build(schema).assertDecode;
export const acceptOnce = accept;
export const convert = accept;
export const encode = (schema) => build(schema).encode;

export function report(schema) {
  const { safeDecode } = build(schema);
  return (input) => {
    const { issues } = safeDecode(input);
    return { count: issues.length, path: issues[0].path, message: issues[0].message };
  };
}
