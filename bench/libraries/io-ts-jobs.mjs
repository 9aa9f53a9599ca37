// Shared by io-ts and the incumbent, whose codecs are io-ts types.
import { isValid, toDate, toText } from '../schema/date-conversion.mjs';
import { checkFirst, refuse } from './check-first.mjs';

export const dateType = (t) =>
  new t.Type(
    'Date',
    (value) => value instanceof Date,
    (input, context) => {
      const date = typeof input === 'string' && toDate(input);
      return date && isValid(date) ? t.success(date) : t.failure(input, context);
    },
    toText,
  );

/** `keyof` is io-ts's advice for a set of strings: one look-up instead of a union. */
export const keysOf = (values) => Object.fromEntries(values.map((value) => [value, null]));

export const decoderOf = (codec) => (input) => {
  const result = codec.decode(input);
  return result._tag === 'Right' ? result.right : refuse(result.left);
};

export const acceptorOf = (codec) => checkFirst(codec.is, decoderOf(codec));

// An io-ts error has no message. This is the least a caller can do; PathReporter costs far more.
export const reporterOf = (codec) => (input) => {
  const errors = codec.decode(input).left;
  const { context } = errors[0];
  const path = context.map(({ key }) => key);
  return { count: errors.length, path, message: context.at(-1).type.name };
};

export const listerOf = (codec) => (input) =>
  codec.decode(input).left.map(({ context }) => ({
    path: context.map(({ key }) => key),
    message: context.at(-1).type.name,
  }));
