import type * as t from 'io-ts';
import { requireArgument } from '../codec/arguments.js';
import { build, Codec } from '../codec/codec.js';
import { derive, gate } from '../codec/methods.js';
import { type ObjectCodec, pickProps } from '../codec/object-codec.js';
import type { Compute } from '../codec/type-helpers.js';
import { profileOf } from '../engine/facts.js';
import { Kind } from '../engine/kinds.js';
import { nodeOf } from '../engine/node-of.js';
import { Direction } from '../engine/run.js';
import { isTagged } from '../issues/structure.js';
import { oneOf } from './literals.js';
import { isCodec, type ObjectLike, propsOf, type PropsOf } from './object-like.js';
import { rulesOf, withRules } from './object-rules.js';
import { inherit, object, partialOf } from './objects.js';
import { anyOf, nodesOf } from './unions.js';
import type {
  IfRenamed,
  ObjectWith,
  RenamedObject,
  RenamedPartial,
  WireKeysOf,
} from './wire-keys.js';

function requireKeys(keys: unknown): void {
  requireArgument(Array.isArray(keys), keys, 'an array of keys');
}

/**
 * An object codec with only these keys. It keeps `eg.exact` and the names on the wire.
 *
 * @example
 * const Id = eg.pick(fromSnakeCase(eg.object({ userId: eg.int, name: eg.string.optional })), ['userId']);
 */
export function pick<C extends ObjectLike, Keys extends keyof PropsOf<C>>(
  codec: C & IfRenamed<C>,
  keys: readonly Keys[],
): RenamedObject<{ [K in Keys]: PropsOf<C>[K] }, WireKeysOf<C>>;
/**
 * An object codec with only these keys. It keeps `eg.exact`, but not `eg.exactStrict` or checks on the whole.
 *
 * @example
 * const Login = eg.pick(User, ['email', 'password']);
 */
export function pick<C extends ObjectCodec<any>, Keys extends keyof C['props']>(
  codec: C,
  keys: readonly Keys[],
): ObjectCodec<{ [K in Keys]: C['props'][K] }>;
/**
 * A plain object codec with only these keys of an object-like codec.
 *
 * @example
 * const Title = eg.pick(eg.intersection([Entity, Post]), ['id', 'title']);
 */
export function pick<C extends ObjectLike, Keys extends keyof PropsOf<C>>(
  codec: C,
  keys: readonly Keys[],
): ObjectCodec<{ [K in Keys]: PropsOf<C>[K] }>;
export function pick(codec: t.Any, keys: readonly PropertyKey[]): unknown {
  requireKeys(keys);
  // Without `strip`, a key left out of an `exact` object, such as a password, would pass through.
  const kept = rulesOf(nodeOf(codec)).filter(
    (rule) => rule === 'strip' || (typeof rule === 'object' && 'mapMessage' in rule),
  );
  return withRules(inherit(object(pickProps(propsOf(codec), keys)), [codec], false), kept);
}

/**
 * An object codec without these keys. It keeps `eg.exact` and the names on the wire.
 *
 * @example
 * const Id = eg.omit(fromSnakeCase(eg.object({ userId: eg.int, name: eg.string.optional })), ['name']);
 */
export function omit<C extends ObjectLike, Keys extends keyof PropsOf<C>>(
  codec: C & IfRenamed<C>,
  keys: readonly Keys[],
): RenamedObject<Compute<Omit<PropsOf<C>, Keys>>, WireKeysOf<C>>;
/**
 * An object codec without these keys. It keeps `eg.exact`, but not `eg.exactStrict` or checks on the whole.
 * Unless the codec is `eg.exact`, their data passes through, as that of any unknown key does.
 *
 * @example
 * const NewUser = eg.omit(User, ['id']);
 * const PublicUser = eg.exact(eg.omit(User, ['password']));
 */
export function omit<C extends ObjectCodec<any>, Keys extends keyof C['props']>(
  codec: C,
  keys: readonly Keys[],
): ObjectCodec<Compute<Omit<C['props'], Keys>>>;
/**
 * A plain object codec without these keys of an object-like codec.
 *
 * @example
 * const Draft = eg.omit(eg.intersection([Entity, Post]), ['id']);
 */
export function omit<C extends ObjectLike, Keys extends keyof PropsOf<C>>(
  codec: C,
  keys: readonly Keys[],
): ObjectCodec<Compute<Omit<PropsOf<C>, Keys>>>;
export function omit(codec: t.Any, keys: readonly PropertyKey[]): unknown {
  requireKeys(keys);
  const omitted = keys.map(String);
  const kept = Object.keys(propsOf(codec)).filter((key) => !omitted.includes(key));
  return pick(codec as ObjectCodec<t.Props>, kept);
}

/**
 * One of the keys of an object codec.
 *
 * @example
 * const SortBy = eg.keyOf(eg.object({ name: eg.string, age: eg.number })); // 'name' | 'age'
 */
export function keyOf<C extends ObjectCodec<any>>(
  codec: C,
): Codec<t.LiteralType<Extract<keyof C['props'], string>>>;
/**
 * One of the keys of an object-like codec.
 *
 * @example
 * const SortBy = eg.keyOf(eg.intersection([Entity, Post]));
 */
export function keyOf<C extends ObjectLike>(
  codec: C,
): Codec<t.LiteralType<Extract<keyof PropsOf<C>, string>>>;
export function keyOf(codec: t.Any): unknown {
  return oneOf(Object.keys(propsOf(codec)));
}

type Extended<P, More> = {
  [K in keyof P | keyof More]: K extends keyof More ? More[K] : P[K & keyof P];
} extends infer All extends t.Props
  ? All
  : never;

/**
 * An object codec with more fields, or with some replaced. It keeps the checks, the strictness
 * and the names on the wire of both sides, and strictness covers the combined keys.
 *
 * @example
 * const Admin = eg.extend(User, { permissions: eg.array(eg.string) });
 */
export function extend<C extends ObjectLike, More extends t.Props | ObjectLike>(
  codec: C,
  more: More,
  name?: string,
): ObjectWith<
  Extended<PropsOf<C>, More extends ObjectLike ? PropsOf<More> : More>,
  Omit<WireKeysOf<C>, keyof WireKeysOf<More>> & WireKeysOf<More>
> {
  const parts = [codec, isCodec(more) ? more : object(more)];
  const props = { ...propsOf(parts[0]), ...propsOf(parts[1]) };
  return withRules(inherit(object(props, name), parts), nodesOf(parts).flatMap(rulesOf));
}

/**
 * An object whose keys are all optional.
 *
 * @example
 * const Filter = eg.partial({ name: eg.string, age: eg.number });
 */
export function partial<P extends t.Props>(props: P, name?: string): Codec<t.PartialC<P>>;
/**
 * An object-like codec with every key optional. It keeps strictness and the names on the wire.
 *
 * @example
 * const Patch = eg.partial(fromSnakeCase(eg.object({ userId: eg.int, name: eg.string.optional })));
 */
export function partial<C extends ObjectLike>(
  codec: C & IfRenamed<C>,
  name?: string,
): RenamedPartial<PropsOf<C>, WireKeysOf<C>>;
/**
 * An object-like codec with every key optional. An absent key gets no default.
 * It keeps strictness, but no checks on the whole, which rely on the keys.
 *
 * @example
 * const UserPatch = eg.partial(User);
 */
export function partial<C extends ObjectLike>(
  codec: C,
  name?: string,
): Codec<t.PartialC<PropsOf<C>>>;
export function partial(source: t.Props | t.Any, name?: string): unknown {
  if (!isCodec(source)) return partialOf(source, name);
  const rules = rulesOf(nodeOf(source)).filter(
    (rule) => typeof rule === 'string' || rule.type === 'annotated',
  );
  return withRules(inherit(partialOf(propsOf(source), name), [source]), rules);
}

type Defined<P extends t.Props> = {
  [K in keyof P]: undefined extends P[K]['_A']
    ? Codec<t.Type<Exclude<P[K]['_A'], undefined>, Exclude<P[K]['_O'], undefined>>>
    : P[K];
} & {};

function defined(codec: t.Any): t.Mixed {
  const node = nodeOf(codec);
  if (!(profileOf(node, Direction.Is).kinds & Kind.Undefined)) return codec;
  const { shape } = node;
  if (shape.type === 'union') {
    return anyOf(
      shape.members
        .filter((member) => profileOf(member, Direction.Is).kinds !== Kind.Undefined)
        .map((member) => defined(member.codec)),
    );
  }
  // A wrapper with a name of its own, such as a brand, shows no union, and keeps that name.
  if ('inner' in shape && isTagged(codec, 'Union')) {
    const inner = defined(shape.inner.codec);
    return derive(Codec.prototype, inner, { ...shape, inner: nodeOf(inner) });
  }
  const refusing = gate(node, (value) => value !== undefined, { code: 'type' });
  return build({ ...refusing, keywords: {} }, () => codec.name);
}

/**
 * An object-like codec with every key required. It keeps checks, strictness and the names on the wire.
 *
 * @example
 * const Settings = eg.required(eg.object({ port: eg.number.optional }));
 * type Settings = TypeFromCodec<typeof Settings>; // { port: number }
 */
export function required<C extends ObjectLike>(
  codec: C,
  name?: string,
): ObjectWith<Defined<PropsOf<C>>, WireKeysOf<C>> {
  const fields = Object.entries(propsOf(codec)).map(([key, field]) => [key, defined(field)]);
  return withRules(
    inherit(object(Object.fromEntries(fields), name), [codec]),
    rulesOf(nodeOf(codec)),
  );
}
