// Peak resident bytes while `decodeLines` or `decodeItems` reads 1 GB through fetch.
import assert from 'node:assert/strict';
import { fork } from 'node:child_process';
import { once } from 'node:events';
import { decodeItems, decodeLines } from 'decode-utils';
import { Row } from '../data/rows.mjs';
import { build } from '../libraries/en-garde.mjs';

export async function measure({ format }) {
  const reader = format === 'array' ? decodeItems : decodeLines;
  const server = fork(new URL('resident-server.mjs', import.meta.url), [format]);
  try {
    const [{ port, ...sent }] = await once(server, 'message');
    const response = await fetch(`http://127.0.0.1:${port}/`);
    const read = { rows: 0, idSum: 0 };
    // Sampled, because on Linux `maxRSS` starts from the parent's size.
    let peak = 0;
    for await (const row of reader(build(Row))(response)) {
      read.idSum += row.id;
      if (read.rows++ % 500 === 0) peak = Math.max(peak, process.memoryUsage.rss());
    }
    assert.deepEqual(read, sent);
    return peak;
  } finally {
    server.kill();
  }
}
