import { createRequire } from 'node:module';
import { translate } from '../schema/translate.mjs';
import { sharedBuilders } from './en-garde-builders.mjs';
import { acceptorOf, dateType, keysOf, listerOf, reporterOf } from './io-ts-jobs.mjs';

const { Codec, eg, t } = createRequire(import.meta.url)('@cloudflare/util-en-garde');

const builders = {
  ...sharedBuilders(eg),
  date: () => new Codec(dateType(t)),
  literals: ({ values }) => new Codec(t.keyof(keysOf(values))),
  nullable: (inner) => eg.union([eg.null, inner]),
};

const build = (schema) => translate(schema, builders);

export const verdict = (schema) => build(schema).is;
export const convert = (schema) => build(schema).assertDecode;
export const encode = (schema) => build(schema).encode;
export const report = (schema) => reporterOf(build(schema));
export const reportAll = (schema) => listerOf(build(schema));

// The `is` of its strict objects lets unknown keys through, so those have to be decoded.
export const accept = (schema) =>
  schema.unknownKeys === 'refuse' ? convert(schema) : acceptorOf(build(schema));
export const acceptOnce = accept;
