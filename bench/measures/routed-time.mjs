// Nanoseconds a delivery, once hot.
import { deliver, loadDeliveries, verifyDeliveries } from './deliveries.mjs';
import { runRounds, timePerCall } from './stopwatch.mjs';

// Hundreds of functions are optimised one by one, too gradually for the stopwatch to notice.
// The rarest event is called once a round, and V8 waits for thousands of calls.
const WARM_UP_ROUNDS = 8000;
const WARM_UP_WINDOWS = { codegen: 200, 'no-codegen': 10 };

export function warmUpRouted(run, inputs, { mode, time }) {
  const end = performance.now() + WARM_UP_WINDOWS[mode] * time;
  for (let round = 0; round < WARM_UP_ROUNDS && performance.now() < end; round++) {
    runRounds(run, inputs, 1);
  }
}

export async function measure({ data }, settings) {
  const deliveries = await loadDeliveries(data, settings);
  warmUpRouted(deliver, deliveries, settings);
  const nanoseconds = timePerCall(deliver, deliveries, settings.time);
  if (settings.verify) verifyDeliveries(deliveries, data);
  return nanoseconds;
}
