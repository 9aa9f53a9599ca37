import { eg } from 'en-garde-guards';
import { translate } from '../schema/translate.mjs';

const builders = {
  string: () => eg.string,
  number: () => eg.number,
  boolean: () => eg.boolean,
  literals: ({ values }) => eg.oneOfLiterals(...values),
  optional: (inner) => inner.optional,
  nullable: (inner) => inner.nullable,
  array: (item) => eg.arrayOf(item),
  object: (props) => eg.object(props),
};

export const verdict = (schema) => translate(schema, builders);
