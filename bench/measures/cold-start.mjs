// Nanoseconds to declare 300 schemas and decode one value with each. Importing is not counted.
import { inMixedKeyOrder } from '../data/key-order.mjs';
import { apiModels } from '../data/models.mjs';
import { samples } from '../data/sample.mjs';
import { jobs } from './jobs.mjs';

export async function measure({ job }, { library }) {
  const entry = await import(`../libraries/${library}.mjs`);
  const schemas = apiModels();
  const texts = inMixedKeyOrder(schemas.flatMap((schema) => samples(schema, 1)));
  const inputs = texts.map((text) => JSON.parse(text));
  globalThis.gc();

  const start = performance.now();
  const decoders = schemas.map((schema) => entry[job](schema));
  decoders.forEach((decode, index) => decode(inputs[index]));
  const elapsed = performance.now() - start;

  const data = { faults: [['id', 7]] };
  decoders.forEach((decode, index) => jobs.accept.verify(decode, [texts[index]], data));
  return elapsed * 1e6;
}
