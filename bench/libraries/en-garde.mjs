// No call to `compile`: under Node a codec compiles itself once it is hot, as it does for users.
import * as enGarde from 'util-en-garde';
import { translate } from '../schema/translate.mjs';
import { ourBuilders } from './en-garde-builders.mjs';

const builders = ourBuilders(enGarde);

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

export function reportAll(schema) {
  const { safeDecode } = build(schema);
  return (input) => safeDecode(input).issues.map(({ path, message }) => ({ path, message }));
}
