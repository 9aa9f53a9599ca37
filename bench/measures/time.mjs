// Nanoseconds a call, once hot.
import { loadTexts } from '../data/store.mjs';
import { jobs } from './jobs.mjs';
import { timePerCall } from './stopwatch.mjs';

export async function measure({ data, job }, { library, folder, time, verify }) {
  const entry = await import(`../libraries/${library}.mjs`);
  const run = entry[job](data.schema);
  const texts = loadTexts(folder, data);
  const inputs = texts.map((text) => jobs[job].input(text, data));
  const nanoseconds = timePerCall(run, inputs, time);
  // Afterwards, so that it checks the optimised code and cannot disturb it.
  if (verify) await jobs[job].verify(run, texts, data, library);
  return nanoseconds;
}
