import * as fc from 'fast-check';
import type { Description } from './description.js';
import { Random } from './random.js';

const STRAYS = [undefined, null, 0, -0, 1, NaN, '', 'x', 'a', true, 1n, '1970-01-01T00:00:00.000Z'];

export const isPlain = (value): boolean =>
  typeof value === 'object' && value !== null && Object.getPrototypeOf(value) === Object.prototype;

function stray(random: Random): unknown {
  return random.pick([...STRAYS, [], {}, [1], { a: 'x' }]);
}

/** A copy with one thing changed, removed or added, somewhere inside. */
function damage(value, random: Random, keys: readonly string[]): unknown {
  const isContainer = [Array, Map, Set].some((kind) => value instanceof kind) || isPlain(value);
  if (!isContainer || random.oneIn(8)) return stray(random);
  const entries =
    value instanceof Map ? [...value] : Object.entries(isPlain(value) ? value : [...value]);
  const index = random.below(entries.length);
  if (entries.length === 0 || random.oneIn(5)) entries.push([random.pick(keys), stray(random)]);
  else if (random.oneIn(4)) entries.splice(index, 1);
  else entries[index] = [entries[index][0], damage(entries[index][1], random, keys)];
  if (isPlain(value)) return Object.fromEntries(entries);
  if (value instanceof Map) return new Map(entries);
  const items = entries.map(([, item]) => item);
  return value instanceof Set ? new Set(items) : items;
}

/** The path of a value, and of everything in its objects and arrays. */
export function pathsIn(value): string[][] {
  const keys = isPlain(value) || Array.isArray(value) ? Object.keys(value) : [];
  return [[], ...keys.flatMap((key) => pathsIn(value[key]).map((path) => [key, ...path]))];
}

/** A copy with something else at a path. */
export function replaced(value, [key, ...rest]: string[], other: unknown): unknown {
  if (key === undefined) return other;
  const item = replaced(value[key], rest, other);
  return Array.isArray(value) ? value.with(+key, item) : { ...value, [key]: item };
}

/** Frozen at every depth, so that a codec that mutates its input throws. */
function freeze(value) {
  if (isPlain(value) || Array.isArray(value)) Object.values(Object.freeze(value)).forEach(freeze);
  return value;
}

/** Likely valid inputs, each followed by a damaged and a twice damaged copy. */
function inputsFor(description: Description, seed: number, keys: readonly string[]): unknown[] {
  const random = new Random(seed);
  return Array.from({ length: 3 }, () => {
    const valid = description.sample(random);
    const damaged = damage(valid, random, keys);
    return [valid, damaged, damage(damaged, random, keys)].map(freeze);
  }).flat();
}

/**
 * Runs `check` on random codecs, each with valid and damaged inputs. Damage may add one of
 * `keys`. `check` gets the description, and returns what to do with each input.
 */
export function assertForInputs(
  codecs: fc.Arbitrary<Description>,
  keys: readonly string[],
  check: (description: Description) => (input: any) => void,
  numRuns = 1000,
): void {
  const property = fc.property(codecs, fc.noShrink(fc.nat()), (description, seed) => {
    const checkInput = check(description);
    for (const input of inputsFor(description, seed, keys)) {
      try {
        checkInput(input);
      } catch (error) {
        throw new Error(`${error.message}\nfor the input ${fc.stringify(input)}`);
      }
    }
  });
  fc.assert(property, {
    seed: Number(process.env.SEED ?? 1),
    numRuns: Number(process.env.RUNS ?? numRuns),
    includeErrorInReport: true,
  });
}
