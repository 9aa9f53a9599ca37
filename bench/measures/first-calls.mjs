// Nanoseconds for all of a new process's first deliveries, compiling included. Declaring is not.
import { deliver, loadDeliveries, verifyDeliveries } from './deliveries.mjs';

export async function measure({ data, calls }, settings) {
  const deliveries = await loadDeliveries(data, settings);
  globalThis.gc();

  const start = performance.now();
  for (let call = 0; call < calls; call++) deliver(deliveries[call % deliveries.length]);
  const elapsed = performance.now() - start;

  if (settings.verify) verifyDeliveries(deliveries, data);
  return elapsed * 1e6;
}
