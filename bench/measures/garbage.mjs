// Bytes allocated by one hot `decode`, the Either it returns included.
import assert from 'node:assert/strict';
import { GCProfiler, getHeapStatistics } from 'node:v8';
import { loadTexts } from '../data/store.mjs';
import { build } from '../libraries/en-garde.mjs';
import { runRounds, timePerCall } from './stopwatch.mjs';

const used = ({ heapStatistics }) => heapStatistics.usedHeapSize;

function allocatedBy(work) {
  const profiler = new GCProfiler();
  profiler.start();
  const before = getHeapStatistics().used_heap_size;
  work();
  const after = getHeapStatistics().used_heap_size;
  const collections = profiler.stop().statistics;
  const freed = collections.reduce((sum, gc) => sum + used(gc.beforeGC) - used(gc.afterGC), 0);
  return after - before + freed;
}

export function measure({ data }, { folder, time }) {
  const { decode } = build(data.schema);
  const inputs = loadTexts(folder, data).map((text) => JSON.parse(text));
  const nanoseconds = timePerCall(decode, inputs, time);
  const rounds = Math.ceil(20e6 / (nanoseconds * inputs.length));
  globalThis.gc();

  // The compiler and the reading itself allocate too: take the least, less that of doing nothing.
  const leastOf = (count) =>
    Math.min(...[1, 2, 3].map(() => allocatedBy(() => runRounds(decode, inputs, count))));
  const bytes = leastOf(rounds) - leastOf(0);

  for (const input of inputs) assert(decode(input).right === input, 'did not return its input');
  return Math.max(0, bytes / (rounds * inputs.length));
}
