// Nanoseconds for each item or event of an 8 MB body, which comes from memory in 64 kB chunks.
import assert from 'node:assert/strict';
import { times } from '../data/random.mjs';
import { loadTexts } from '../data/store.mjs';

const BODY_BYTES = 8e6;
const CHUNK_BYTES = 65_536;
const FEWEST_READS = 5;

const BODIES = {
  readItems: (texts) => `[${texts.join(',')}]`,
  readEvents: (texts) => texts.map((text) => `data: ${text}\n\n`).join(''),
};

function responseOf(bytes) {
  let at = 0;
  const pull = (controller) =>
    at < bytes.length
      ? controller.enqueue(bytes.subarray(at, (at += CHUNK_BYTES)))
      : controller.close();
  return new Response(new ReadableStream({ pull }));
}

export async function measure({ data, job }, { library, folder, time, verify }) {
  const read = (await import(`../libraries/${library}.mjs`))[job](data.schema);
  const block = loadTexts(folder, data);
  const texts = times(Math.ceil(BODY_BYTES / block.join().length), () => block).flat();
  const bytes = new TextEncoder().encode(BODIES[job](texts));

  let best = Infinity;
  const end = performance.now() + 10 * time;
  for (let reads = 0; reads < FEWEST_READS || performance.now() < end; reads++) {
    let count = 0;
    const start = performance.now();
    await read(responseOf(bytes), () => count++);
    best = Math.min(best, performance.now() - start);
    assert.equal(count, texts.length);
  }
  if (verify) {
    let index = 0;
    await read(responseOf(bytes), (value) => assert.equal(JSON.stringify(value), texts[index++]));
  }
  return (best * 1e6) / texts.length;
}
