import * as t from 'io-ts';

/** A conversion written in plain io-ts, as users of the incumbent have them. */
export const ForeignDate = new t.Type<Date, string, unknown>(
  'ForeignDate',
  (value): value is Date => value instanceof Date,
  (value, context) =>
    typeof value === 'string' && new Date(value).toJSON() === value
      ? t.success(new Date(value))
      : t.failure(value, context),
  (date) => date.toISOString(),
);
