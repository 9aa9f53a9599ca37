// One neutral description of each schema. Every library translates it with `translate`.

export const string = { kind: 'string' };
export const number = { kind: 'number' };
export const boolean = { kind: 'boolean' };
export const bigint = { kind: 'bigint' };
export const nil = { kind: 'nil' };
export const unknown = { kind: 'unknown' };

/** A string that decodes to a Date. */
export const date = { kind: 'date' };

/** The same, where En Garde too must use the user's own conversion: a custom `t.Type`. */
export const customDate = { kind: 'date', isCustom: true };

export const literal = (value) => ({ kind: 'literal', value });
export const literals = (...values) => ({ kind: 'literals', values });
export const nullable = (inner) => ({ kind: 'nullable', inner });
export const array = (inner) => ({ kind: 'array', inner });
export const record = (inner) => ({ kind: 'record', inner });
export const union = (...members) => ({ kind: 'union', members });
export const tagged = (tag, members) => ({ kind: 'tagged', tag, members });

/** A schema that is built once, however many others hold it. */
export const shared = (inner) => ({ kind: 'shared', inner });

/** Only as a property of `object`. */
export const optional = (schema) => ({ ...schema, optional: true });

/** `unknownKeys` is 'keep', 'strip' or 'refuse'. */
export const object = (props, unknownKeys = 'keep') => ({ kind: 'object', props, unknownKeys });

/** An object that may hold a `leaf` under `key`, and holds another tree under any other key. */
export const tree = (key, leaf) => ({ kind: 'tree', key, inner: leaf });

/** Properties that share one schema, named in a list separated by white space. */
export const each = (schema, names) =>
  Object.fromEntries(names.match(/\S+/g).map((name) => [name, schema]));
