// One function for each builder: how to declare the codec, and how to make input for it.
import { inspect } from 'node:util';
import { toStringMethod } from 'fast-check';
import type { Random } from './random.js';

export interface Description {
  /** The declaration as code, which a failing property prints. */
  readonly source: string;
  /** The names of the builders, methods and leaves in it, at any depth. */
  readonly uses: readonly string[];
  /** Declares a new codec with our `eg`, or with the incumbent's. */
  build(eg: any, self?: any): any;
  /** Makes input that the codec is likely to accept. */
  sample(random: Random, self?: () => unknown): any;
}

export type Fields = [key: string, field: Description][];
type Sample = Description['sample'];

// The source is written only when it is read, since that is most of the cost of a description.
function describe(write: () => string, uses, build, sample: Sample): Description {
  const description = { uses, build, sample, [toStringMethod]: write };
  return Object.defineProperty(description, 'source', { get: write }) as any;
}

const isDescription = (argument): argument is Description => argument?.sample !== undefined;
const hasChildren = (argument) => typeof argument === 'object' && argument !== null;

/** Replaces each description in an argument, which may be a list or an object of them. */
function replace(argument, by: (description: Description) => unknown) {
  if (!hasChildren(argument)) return argument;
  if (isDescription(argument)) return by(argument);
  if (Array.isArray(argument)) return argument.map((item) => replace(item, by));
  return Object.fromEntries(
    Object.entries(argument).map(([key, item]) => [key, replace(item, by)]),
  );
}

function show(args: unknown[]): string {
  const printable = replace(args, (part) => ({ [inspect.custom]: () => part.source }));
  const options = { depth: null, breakLength: Infinity, compact: true };
  return printable.map((argument) => inspect(argument, options)).join(', ');
}

export function leaf(name: string, values: unknown[], build = (eg) => eg[name]): Description {
  return describe(
    () => name,
    [name],
    build,
    (random) => random.pick(values),
  );
}

/** A call of `eg[builder]`. */
export function call(builder: string, args: unknown[], sample: Sample): Description {
  const uses = [builder];
  replace(args, (part) => uses.push(...part.uses));
  const build = (eg, self) => eg[builder](...replace(args, (part) => part.build(eg, self)));
  return describe(() => `eg.${builder}(${show(args)})`, uses, build, sample);
}

/** Any other way to make a codec out of one, such as a method. */
export function wrap(
  name: string,
  inner: Description,
  apply: (codec: any, eg: any) => unknown,
  sample: Sample = inner.sample,
): Description {
  const build = (eg, self) => apply(inner.build(eg, self), eg);
  return describe(() => `${name}(${inner.source})`, [name, ...inner.uses], build, sample);
}

export function literal(value: unknown): Description {
  return call('literal', [value], () => value);
}

const ADDED = { optional: [undefined], nullable: [null], nullish: [null, undefined] };

export function allowing(name: keyof typeof ADDED, inner: Description): Description {
  const sample: Sample = (random, self) =>
    random.oneIn(2) ? random.pick<unknown>(ADDED[name]) : inner.sample(random, self);
  return wrap(name, inner, (codec) => codec[name], sample);
}

export function object(fields: Fields, builder = 'object'): Description {
  return call(builder, [Object.fromEntries(fields)], (random, self) => {
    const entries = fields
      .filter(() => builder === 'object' || random.oneIn(2))
      .map(([key, field]) => [key, field.sample(random, self)]);
    return Object.fromEntries(
      entries.filter(([, value]) => value !== undefined || random.oneIn(3)),
    );
  });
}

export function objectWithRest(fields: Fields, rest: Description): Description {
  return call('objectWithRest', [Object.fromEntries(fields), rest], (random, self) => ({
    ...object(fields).sample(random, self),
    ...(random.oneIn(2) && { other: rest.sample(random, self) }),
  }));
}

export function array(item: Description, builder = 'array'): Description {
  return call(builder, [item], (random, self) =>
    random.several(2, () => item.sample(random, self)),
  );
}

export function tuple(items: Description[], rest?: Description): Description {
  return call(rest ? 'tupleWithRest' : 'tuple', rest ? [items, rest] : [items], (random, self) =>
    [...items, ...(rest ? random.several(2, () => rest) : [])].map((item) =>
      item.sample(random, self),
    ),
  );
}

export function record(key: Description, item: Description, builder = 'record'): Description {
  return call(builder, [key, item], (random, self) => {
    const entry = () => [key.sample(random), item.sample(random, self)] as const;
    const entries = random.several(builder === 'fullRecord' ? 8 : 3, entry);
    return builder === 'map' ? new Map(entries) : Object.fromEntries(entries);
  });
}

export function union(members: Description[], tag?: string): Description {
  const sample: Sample = (random, self) => random.pick(members).sample(random, self);
  return tag === undefined
    ? call('union', [members], sample)
    : call('taggedUnion', [tag, members], sample);
}

/** A builder of two object-like codecs whose input has the keys of both. */
export function combined(builder: string, parts: Description[]): Description {
  const isPlain = (value) =>
    hasChildren(value) && Object.getPrototypeOf(value) === Object.prototype;
  const merge = (a, b) => {
    if (!isPlain(a) || !isPlain(b)) return b;
    const shared = Object.keys(a).filter((key) => Object.hasOwn(b, key));
    return { ...a, ...b, ...Object.fromEntries(shared.map((key) => [key, merge(a[key], b[key])])) };
  };
  return call(builder, builder === 'extend' ? parts : [parts], (random, self) =>
    parts.map((part) => part.sample(random, self)).reduce(merge),
  );
}

/** Stands for the nearest `recursion` around it. */
export const self = describe(
  () => 'self',
  [],
  (_, codec) => codec,
  (_, sample) => sample(),
);

export function recursion(body: Description, builder = 'recursion'): Description {
  const build = (eg) => {
    if (builder === 'recursion') return eg.recursion('Self', (codec) => body.build(eg, codec));
    const codec = eg.lazy(() => body.build(eg, codec));
    return codec;
  };
  const sample: Sample = (random) => {
    let budget = 8;
    const level = () => (budget-- > 0 ? body.sample(random, level) : undefined);
    return level();
  };
  return describe(
    () => `${builder}(self => ${body.source})`,
    [builder, ...body.uses],
    build,
    sample,
  );
}
