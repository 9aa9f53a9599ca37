// A published package of plain io-ts types, and random input for each of them.
import { createRequire } from 'node:module';
import { createRandom, times } from './random.mjs';
import { sample } from './sample.mjs';

/** Every io-ts type that @bitgo/public-types exports, with its name. */
export const loadTypes = () =>
  Object.entries(createRequire(import.meta.url)('@bitgo/public-types')).filter(
    ([, type]) => typeof type?.validate === 'function',
  );

// One of its brands wants an amount of '0'.
const text = (random) => (random.below(4) === 0 ? '0' : sample({ kind: 'string' }, random));
const isValid = (type, value) => type.decode(value)._tag === 'Right';

/** What a custom type might accept. */
const GUESSES = ['1', '2024-02-29T12:00:00.000Z', new Date(1.7e12), 1];

function attempt(type, random) {
  const entries = (keep) =>
    Object.entries(type.props)
      .filter(keep)
      .map(([key, field]) => [key, validFor(field, random)]);
  switch (type._tag) {
    case 'StringType':
    case 'UnknownType':
    case 'AnyType':
      return text(random);
    case 'NumberType':
      return random.below(100_000);
    case 'BigIntType':
      return BigInt(random.below(100_000));
    case 'BooleanType':
      return random.pick([true, false]);
    case 'NullType':
      return null;
    case 'UndefinedType':
      return undefined;
    case 'LiteralType':
      return type.value;
    case 'KeyofType':
      return random.pick(Object.keys(type.keys));
    case 'ArrayType':
      return times(1 + random.below(3), () => validFor(type.type, random));
    case 'AnyDictionaryType':
      return { note: text(random) };
    case 'DictionaryType':
      return Object.fromEntries(
        times(3, () => [validFor(type.domain, random), validFor(type.codomain, random)]),
      );
    case 'InterfaceType':
      return Object.fromEntries(entries(() => true));
    case 'PartialType':
      return Object.fromEntries(entries(() => random.below(2) === 0));
    case 'UnionType':
      return attempt(random.pick(type.types), random);
    case 'IntersectionType':
      return type.types.map((part) => attempt(part, random)).reduce(merge);
    case 'ExactType':
    case 'RefinementType':
      return attempt(type.type, random);
    default:
      return GUESSES.find((guess) => isValid(type, guess));
  }
}

const isPlain = (value) => value?.constructor === Object;

function merge(first, second) {
  if (!isPlain(first) || !isPlain(second)) return second;
  const merged = { ...first };
  for (const [key, value] of Object.entries(second)) merged[key] = merge(first[key], value);
  return merged;
}

/** A refinement or another member of an intersection may refuse an attempt. */
function validFor(type, random) {
  let value = attempt(type, random);
  for (let tries = 0; tries < 30 && !isValid(type, value); tries++) value = attempt(type, random);
  return value;
}

/** Inputs are laid out in memory as `JSON.parse` would, with the bigints and Dates put back. */
function asParsed(value) {
  const held = [];
  const json = JSON.stringify([value], function (key, item) {
    const isHeld = typeof item === 'bigint' || this[key] instanceof Date;
    return isHeld ? `\0${held.push(this[key]) - 1}` : item;
  });
  const revive = (_, item) => (item?.[0] === '\0' ? held[Number(item.slice(1))] : item);
  return (held.length > 0 ? JSON.parse(json, revive) : JSON.parse(json))[0];
}

export function validInputs(type, count, random = createRandom(20_240_229)) {
  return times(count, () => asParsed(validFor(type, random))).filter((it) => isValid(type, it));
}

const STRAYS = [null, true, -1, 0.5, '', 'stray', '1', 1n, [], ['stray'], {}];

/** A copy with one thing changed, removed or added, somewhere inside. */
export function damaged(value, random) {
  const isContainer = isPlain(value) || Array.isArray(value);
  if (!isContainer || random.below(10) === 0) return random.pick(STRAYS);
  const entries = Object.entries(value);
  const index = random.below(entries.length);
  if (entries.length === 0 || random.below(8) === 0) entries.push(['stray', random.pick(STRAYS)]);
  else if (random.below(4) === 0) entries.splice(index, 1);
  else entries[index][1] = damaged(entries[index][1], random);
  return isPlain(value) ? Object.fromEntries(entries) : entries.map(([, item]) => item);
}
