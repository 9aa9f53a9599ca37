// Peak resident bytes while `decodeLines` reads 1 GB through fetch.
import assert from 'node:assert/strict';
import { fork } from 'node:child_process';
import { once } from 'node:events';
import { decodeLines } from 'decode-utils';
import { Row } from '../data/rows.mjs';
import { build } from '../libraries/en-garde.mjs';

export async function measure() {
  const server = fork(new URL('ndjson-server.mjs', import.meta.url));
  try {
    const [{ port, ...sent }] = await once(server, 'message');
    const response = await fetch(`http://127.0.0.1:${port}/`);
    const read = { lines: 0, idSum: 0 };
    // Sampled, because on Linux `maxRSS` starts from the parent's size.
    let peak = 0;
    for await (const row of decodeLines(build(Row))(response)) {
      read.idSum += row.id;
      if (read.lines++ % 500 === 0) peak = Math.max(peak, process.memoryUsage.rss());
    }
    assert.deepEqual(read, sent);
    return peak;
  } finally {
    server.kill();
  }
}
