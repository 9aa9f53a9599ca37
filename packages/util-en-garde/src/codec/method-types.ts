import type * as t from 'io-ts';
import type { Refusal } from '../engine/rules/conversions.js';
import type { Limits, Metadata } from '../engine/shape.js';
import type { Issue } from '../issues/issue.js';
import type { Check, ProblemFields } from '../issues/problem.js';
import type { Codec } from './codec.js';
import type { SafeDecodeResult } from './results.js';
import type { StandardProps } from './standard-schema.js';

/**
 * What `Codec` and `ObjectCodec` add to an io-ts type. `Self` is the one or the other.
 * `Input` and `Null` are parameters only so that `this` meets the constraints of `t.UnionC`.
 */
export interface Methods<
  A,
  O,
  Input extends { readonly _I: any },
  Self,
  Null extends t.Mixed = t.NullC,
> extends t.Type<A, O, Input['_I']> {
  /**
   * Returns the decoded value, or throws an `EnGardeAssertionError`. Works detached.
   *
   * @example
   * const person = await fetch(url).then((res) => res.json()).then(Person.assertDecode);
   */
  assertDecode: (value: unknown) => A;

  /**
   * Returns the decoded value or the issues, and does not throw. Works detached.
   *
   * @example
   * const result = eg.number.safeDecode('x');
   * if (!result.success) console.log(result.issues[0].message); // expected number, received string
   */
  safeDecode: (value: unknown) => SafeDecodeResult<A>;

  /**
   * Does what `assertDecode` does, and then runs the checks of `checkAsync`. Works detached.
   *
   * @example
   * const Name = eg.string.checkAsync(async (name) => (name === 'root' ? { code: 'custom' } : undefined));
   * await Name.assertDecodeAsync('ada'); // 'ada'
   */
  assertDecodeAsync: (value: unknown) => Promise<A>;

  /**
   * Does what `safeDecode` does, and then runs the checks of `checkAsync`. Works detached.
   *
   * @example
   * const Name = eg.string.checkAsync(async (name) => (name === 'root' ? { code: 'custom' } : undefined));
   * (await Name.safeDecodeAsync('root')).success; // false
   */
  safeDecodeAsync: (value: unknown) => Promise<SafeDecodeResult<A>>;

  /**
   * Returns an fp-ts `Either` of the io-ts errors or the decoded value. Works detached.
   *
   * @example
   * const result = NumberFromString.decode('1');
   * if (isRight(result)) console.log(result.right); // 1
   */
  decode(value: Input['_I']): t.Validation<A>;

  /**
   * Does what `decode` does, below an io-ts context. It is how io-ts calls a codec.
   *
   * @example
   * isLeft(eg.number.validate('x', [])); // true
   */
  readonly validate: t.Validate<Input['_I'], A>;

  /**
   * Tells whether a value is already a decoded one. It converts nothing. Works detached.
   *
   * @example
   * [1, 'x'].filter(eg.number.is); // [1]
   */
  readonly is: t.Is<A>;

  /**
   * Returns a decoded value in the form in which it travels. It runs no checks. Works detached.
   *
   * @example
   * DateFromISOString.encode(new Date(0)); // '1970-01-01T00:00:00.000Z'
   */
  readonly encode: t.Encode<A, O>;

  /**
   * The Standard Schema v1 interface, by which tRPC, Hono and form libraries take a codec.
   *
   * @example
   * eg.number['~standard'].validate(1); // { value: 1 }
   */
  readonly '~standard': StandardProps<O, A>;

  /**
   * Accepts what this codec accepts, or `undefined`. As a property of
   * `eg.object`, it makes the key optional.
   *
   * @example
   * const Person = eg.object({ nickname: eg.string.optional });
   * type Person = TypeFromCodec<typeof Person>; // { nickname?: string | undefined }
   */
  get optional(): Codec<t.UnionC<[this, t.UndefinedC]>>;

  /**
   * Accepts what this codec accepts, or `null`.
   *
   * @example
   * eg.string.nullable.assertDecode(null); // null
   */
  get nullable(): Codec<t.UnionC<[this, t.NullC]>>;

  /**
   * Accepts what this codec accepts, `null` or `undefined`. It makes a key optional.
   *
   * @example
   * eg.object({ note: eg.string.nullish }).assertDecode({}); // {}
   */
  get nullish(): Codec<t.UnionC<[this, Null, t.UndefinedC]>>;

  // No call matches this signature. The checker tries it first whenever it asks whether a codec is
  // an io-ts type, and is spared comparing the codec that the others return, which doubles the work.
  /**
   * Decodes with this codec and then with `next`, and encodes in the other order.
   *
   * @example
   * const Count = NumberFromString.pipe(eg.int);
   */
  pipe(this: never, next: never, name?: never): any;
  /**
   * Decodes with this codec and then with `next`, and encodes in the other order.
   *
   * @example
   * const Count = NumberFromString.pipe(eg.int);
   * Count.assertDecode('3'); // 3
   */
  pipe<B, IB, From extends IB, OB extends From>(
    this: t.Type<From, O, Input['_I']>,
    next: t.Type<B, OB, IB>,
  ): Codec<t.Type<B, O, Input['_I']>>;
  /** The same, with a name for messages. */
  pipe<B, IB, From extends IB, OB extends From>(
    this: t.Type<From, O, Input['_I']>,
    next: t.Type<B, OB, IB>,
    name: string | undefined,
  ): Codec<t.Type<B, O, Input['_I']>>;

  /**
   * Maps the decoded value to one of the same type, which must pass the rules so far too.
   * Later checks see the result.
   *
   * @example
   * const Name = eg.string.normalize((text) => text.trim()).check(minLength(1));
   * Name.assertDecode(' Ada '); // 'Ada'
   */
  normalize(normalize: (value: A) => A): Self;

  /**
   * Converts the decoded value one way, and may `return fail('why')`. `is` and `encode` of a
   * codec that holds a transform throw a TypeError. For both ways, use `eg.convert`.
   *
   * @example
   * const Words = eg.string.transform((text, fail) => (text ? text.split(' ') : fail('is empty')));
   * Words.assertDecode('a b'); // ['a', 'b']
   */
  transform<B>(
    decode: (value: A, fail: (message: string, ...none: never[]) => Refusal) => B | Refusal,
  ): Codec<t.Type<B, O, Input['_I']>>;

  /**
   * Adds rules on the decoded value. All of them run, also across chained calls,
   * so one value can have several issues. `is` honours them.
   *
   * @example
   * const Handle = eg.string.check(minLength(3), (text) =>
   *   text.startsWith('@') ? undefined : { code: 'custom', message: 'must start with @' },
   * );
   */
  check<Code extends string = never>(...checks: Check<A, Code>[]): Self;

  /**
   * Adds rules that return a promise. They run after decoding, on a value that passed the rules
   * so far. Decode with `safeDecodeAsync` or `assertDecodeAsync`: the other methods throw.
   *
   * @example
   * const isTaken = async (name: string) => name === 'root';
   * const Name = eg.string.checkAsync(async (name) =>
   *   (await isTaken(name)) ? { code: 'custom', message: 'is taken' } : undefined,
   * );
   */
  checkAsync<Code extends string = never>(
    ...checks: ((value: A) => PromiseLike<ReturnType<Check<A, Code>>>)[]
  ): Self;

  /**
   * Adds a rule as a type predicate, and narrows the type. Later rules run only if it passes.
   *
   * @example
   * const Path = eg.string.refine((text): text is `/${string}` => text.startsWith('/'));
   */
  refine<B extends A>(
    predicate: (value: A) => value is B,
    message?: string,
  ): Codec<t.Type<B, O, Input['_I']>>;
  /**
   * Adds a rule as a type predicate, narrows the type, and places its issue.
   *
   * @example
   * const Named = eg
   *   .object({ name: eg.string.optional })
   *   .refine((user): user is { name: string } => user.name !== undefined, { path: ['name'] });
   */
  refine<B extends A>(
    predicate: (value: A) => value is B,
    issue?: ProblemFields | string,
  ): Codec<t.Type<B, O, Input['_I']>>;
  /**
   * Adds a rule as a predicate, and places its issue.
   *
   * @example
   * const Range = eg
   *   .object({ from: eg.number, to: eg.number })
   *   .refine(({ from, to }) => from <= to, { message: 'is before the start', path: ['to'] });
   */
  refine(predicate: (value: A) => boolean, issue?: ProblemFields | string): Self;
  /**
   * Adds a rule as a predicate. Its issue has the code `custom`. Later rules run only if it passes.
   *
   * @example
   * const Even = eg.int.refine((n) => n % 2 === 0, 'must be even');
   */
  refine(predicate: (value: A) => boolean, message?: string): Self;

  /**
   * Replaces the message of this codec's own issues. Those of its fields and items keep theirs.
   *
   * @example
   * const Age = eg.int.check(min(18)).withMessage('must be 18 or older');
   */
  withMessage(text: string): Self;

  /**
   * Words every issue at or below this codec. Where it returns `undefined`, the message stays.
   *
   * @example
   * const Form = eg
   *   .object({ name: eg.string })
   *   .mapMessages((issue) => (issue.code === 'missing' ? 'Ce champ est obligatoire.' : undefined));
   */
  mapMessages(message: (issue: Issue) => string | undefined): Self;

  /**
   * Decodes a missing value, or `undefined`, to a default: a decoded value, which is copied
   * for each result, or a function that makes one. The key is required in the decoded type.
   *
   * @example
   * eg.object({ tags: eg.array(eg.string).withDefault([]) }).assertDecode({}); // { tags: [] }
   */
  withDefault(
    value: Exclude<A, undefined> | (() => Exclude<A, undefined>),
  ): Codec<t.Type<Exclude<A, undefined>, O | undefined, Input['_I']>>;

  /**
   * Decodes any invalid value to a fallback: a decoded value, which is copied
   * for each result, or a function that makes one.
   *
   * @example
   * eg.number.withFallback(0).assertDecode('x'); // 0
   */
  withFallback(value: A | (() => A)): Codec<t.Type<A, O, Input['_I']>>;

  /**
   * Changes the limits on recursion and on the number of issues, 1,000 each by default.
   *
   * @example
   * const Rows = eg.array(eg.number).withLimits({ maxIssues: 10 });
   */
  withLimits(limits: Limits): Self;

  /**
   * Adds a description, which JSON Schema shows. Decoding is unchanged.
   *
   * @example
   * const Zip = eg.string.describe('Five digits');
   */
  describe(text: string): Self;

  /**
   * Adds what JSON Schema and OpenAPI say of a codec. With an `id`, it is written once and
   * referred to wherever it is used. Decoding is unchanged.
   *
   * @example
   * const Day = DateFromISOString.meta({ id: 'Day', title: 'A day', examples: [new Date(0)] });
   */
  meta(metadata: Metadata<A>): Self;
}
