import type * as t from 'io-ts';
import { requireFunction } from '../codec/arguments.js';
import { build, type Codec } from '../codec/codec.js';
import { Kind } from '../engine/kinds.js';
import { nodeOf } from '../engine/node-of.js';
import { convertShape, type Refusal } from '../engine/rules/conversions.js';
import { gate } from '../codec/methods.js';
import { guarded, unknown } from './primitives.js';

/**
 * A custom codec from two functions. `decode` gets what `from` decoded and may
 * `return fail('why')`. `to.is` checks its result.
 *
 * @example
 * const Csv = eg.convert(eg.string, eg.array(eg.string), {
 *   decode: (text, fail) => (text === '' ? fail('must not be empty') : text.split(',')),
 *   encode: (items) => items.join(','),
 * });
 */
export function convert<From extends t.Any, To extends t.Any>(
  from: From,
  to: To,
  functions: {
    // The `never` keeps out a bare `JSON.parse`, which would take `fail` for its reviver.
    readonly decode: (
      value: From['_A'],
      fail: (message: string, ...none: never[]) => Refusal,
    ) => To['_A'] | Refusal;
    readonly encode: (value: To['_A']) => From['_A'];
  },
  name?: string,
): Codec<t.Type<To['_A'], From['_O'], From['_I']>> {
  const { decode, encode } = functions;
  requireFunction(decode, 'a decode');
  requireFunction(encode, 'an encode');
  const shape = convertShape({
    from: nodeOf(from),
    to: nodeOf(to),
    decode,
    encode,
    isTrusted: 'isTrusted' in decode,
  });
  return build(shape, name ?? (() => `${to.name} from ${from.name}`));
}

/**
 * A codec from any type guard, those of en-garde-guards included.
 *
 * @example
 * const isSymbol = (value: unknown): value is symbol => typeof value === 'symbol';
 * const SymbolCodec = eg.fromGuard(isSymbol, 'symbol');
 */
export function fromGuard<A>(
  guard: (value: unknown) => value is A,
  name?: string,
): Codec<t.Type<A>> {
  requireFunction(guard, 'a guard');
  return build(
    gate(nodeOf(unknown), guard, { code: 'type' }),
    name ?? (guard.name || 'a valid value'),
  );
}

/**
 * An instance of a class.
 *
 * @example
 * eg.instanceof(URL).is(new URL('https://example.com')); // true
 */
export function instanceOf<Class extends abstract new (...args: any[]) => any>(
  constructor: Class,
): Codec<t.Type<InstanceType<Class>, InstanceType<Class>, unknown>> {
  requireFunction(constructor, 'a constructor');
  return guarded(
    Kind.All,
    `instanceof ${constructor.name}`,
    (value) => value instanceof constructor,
  );
}
