// Payloads that each go to the decoder of their own event, as in a server that takes webhooks.
import assert from 'node:assert/strict';
import { loadTexts } from '../data/store.mjs';
import { jobs } from './jobs.mjs';

export const deliver = ({ decode, payload }) => decode(payload);

/** Declares a decoder for each event, and pairs every payload with its own. */
export async function loadDeliveries(data, { library, folder }) {
  const { accept } = await import(`../libraries/${library}.mjs`);
  const schemaOf = data.describeEvents();
  const decoders = new Map();
  return loadTexts(folder, data).map((text) => {
    const { event, payload } = JSON.parse(text);
    if (!decoders.has(event)) decoders.set(event, accept(schemaOf(event)));
    return { decode: decoders.get(event), payload };
  });
}

export function verifyDeliveries(deliveries, data) {
  const untried = new Set(data.faults);
  for (const { decode, payload } of deliveries) {
    const faults = data.faults.filter(([path]) => payload[path.split('.')[0]]);
    faults.forEach((fault) => untried.delete(fault));
    jobs.accept.verify(decode, [JSON.stringify(payload)], { faults });
  }
  assert.equal(untried.size, 0, 'a fault fits no payload');
}
