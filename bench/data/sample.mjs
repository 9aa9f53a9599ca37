import { createRandom, times } from './random.mjs';

const WORDS = 'amber birch cedar delta ember fjord grove heath inlet juniper'.split(' ');

/** A random JSON value that fits the description. */
export function sample(schema, random) {
  switch (schema.kind) {
    case 'string':
      return `${random.pick(WORDS)} ${random.pick(WORDS)} ${random.below(1000)}`;
    case 'number':
      return random.below(100_000);
    case 'boolean':
      return random.pick([true, false]);
    case 'date':
      return new Date(1.6e12 + random.below(1e11)).toISOString();
    case 'literal':
      return schema.value;
    case 'literals':
      return random.pick(schema.values);
    case 'nullable':
      return random.below(3) === 0 ? null : sample(schema.inner, random);
    case 'array':
      return times(1 + random.below(3), () => sample(schema.inner, random));
    case 'record':
      return Object.fromEntries(
        times(random.below(6), () => [
          `${random.pick(WORDS)}-${random.below(1000)}`,
          sample(schema.inner, random),
        ]),
      );
    case 'tagged':
      return sample(random.pick(schema.members), random);
    case 'object':
      return Object.fromEntries(
        Object.entries(schema.props)
          .filter(([, prop]) => !prop.optional || random.below(2) === 0)
          .map(([key, prop]) => [key, sample(prop, random)]),
      );
    default:
      throw new Error(`No sample for a schema of kind ${schema.kind}`);
  }
}

export function samples(schema, count, seed = 20_240_229) {
  const random = createRandom(seed);
  return times(count, () => sample(schema, random));
}
