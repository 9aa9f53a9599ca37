import Ajv from 'ajv';
import { translate } from '../schema/translate.mjs';
import { checkFirst, refuse } from './check-first.mjs';

let sharedCount = 0;

const builders = {
  string: () => ({ type: 'string' }),
  number: () => ({ type: 'number' }),
  boolean: () => ({ type: 'boolean' }),
  nil: () => ({ type: 'null' }),
  unknown: () => ({}),
  literal: ({ value }) => ({ const: value }),
  literals: ({ values }) => ({ enum: values }),
  optional: (inner) => inner,
  nullable: (inner) =>
    inner.type ? { ...inner, nullable: true } : { anyOf: [{ type: 'null' }, inner] },
  array: (items) => ({ type: 'array', items }),
  record: (value) => ({ type: 'object', additionalProperties: value }),
  union: (anyOf) => ({ anyOf }),
  tagged: (oneOf, { tag }) => ({ type: 'object', discriminator: { propertyName: tag }, oneOf }),
  object: (properties, { props, unknownKeys }) => ({
    type: 'object',
    properties,
    required: Object.keys(props).filter((key) => !props[key].optional),
    additionalProperties: unknownKeys !== 'refuse',
  }),
  shared(schema) {
    const $ref = `shared${sharedCount++}`;
    firstErrorOnly.addSchema(schema, $ref);
    return { $ref };
  },
  tree: (leaf, { key }) => ({
    type: 'object',
    properties: { [key]: leaf },
    additionalProperties: { $ref: '#' },
  }),
};

// Like `eg.number`, it need not look for NaN; nor need it check our schemas.
// Inlined, shared schemas make functions too long for V8 to optimise.
const options = {
  discriminator: true,
  strictNumbers: false,
  validateSchema: false,
  meta: false,
  inlineRefs: false,
};
const firstErrorOnly = new Ajv(options);

export const verdict = (schema) => firstErrorOnly.compile(translate(schema, builders));

export function accept(schema) {
  const validate = verdict(schema);
  return checkFirst(validate, () => refuse(validate.errors));
}

export const acceptOnce = accept;

export function report(schema) {
  const validate = new Ajv({ ...options, allErrors: true }).compile(translate(schema, builders));
  return (input) => {
    validate(input);
    const { errors } = validate;
    return { count: errors.length, path: errors[0].instancePath, message: errors[0].message };
  };
}
