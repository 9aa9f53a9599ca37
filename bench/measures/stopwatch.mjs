const SLICE_MS = 10;
const MOST_WINDOWS = 20;

// A call on megabytes meets the garbage collector every few times, so a median needs this many.
const FEWEST_SLICES = 9;
// A slower call than this meets it every time.
const SLOW_CALL_NS = 120e6;

/** Each result is stored here, so that the optimiser cannot drop the work that makes it. */
export let lastResult;

export function runRounds(run, inputs, rounds) {
  for (let round = 0; round < rounds; round++) {
    for (let index = 0; index < inputs.length; index++) lastResult = run(inputs[index]);
  }
}

/** The median time of a call over `milliseconds` of short slices. */
function timeWindow(run, inputs, milliseconds) {
  const slices = [];
  let rounds = 1;
  const lacksSlices = () => slices.length < FEWEST_SLICES && !(slices.at(-1) > SLOW_CALL_NS);
  for (let spent = 0; spent < milliseconds || lacksSlices();) {
    const start = performance.now();
    runRounds(run, inputs, rounds);
    const elapsed = performance.now() - start;
    // Slices that are still growing to full length are too short to time well.
    if (elapsed > SLICE_MS / 4) slices.push((elapsed * 1e6) / (rounds * inputs.length));
    // A long pause, as for the optimiser, does not use up the window.
    if (slices.length > 0) spent += Math.min(elapsed, 5 * SLICE_MS);
    rounds = Math.ceil(rounds * Math.min(SLICE_MS / elapsed, 10));
  }
  return slices.sort((a, b) => a - b)[(slices.length - 1) >> 1];
}

/**
 * Nanoseconds a call, rotating through the inputs. It takes the best window, and stops after two
 * steady ones in a row: a fixed warm-up shows libraries with much generated code up to
 * ten times too slow.
 */
export function timePerCall(run, inputs, milliseconds) {
  let best = Infinity;
  for (let steady = 0, windows = 0; steady < 2 && windows < MOST_WINDOWS; windows++) {
    const latest = timeWindow(run, inputs, milliseconds);
    // A window far slower than the best means that the optimiser is still at work.
    steady = latest > 0.9 * best && latest < 2.5 * best ? steady + 1 : 0;
    best = Math.min(best, latest);
  }
  return best;
}
