// Serves 1 GB of NDJSON on loopback, from a process of its own, whose memory is not counted.
import { createServer } from 'node:http';
import { Readable } from 'node:stream';
import { inMixedKeyOrder } from '../data/key-order.mjs';
import { times } from '../data/random.mjs';
import { Row } from '../data/rows.mjs';
import { samples } from '../data/sample.mjs';

const rows = samples(Row, 500);
const block = Buffer.from(`${inMixedKeyOrder(rows).join('\n')}\n`);
const blocks = Math.ceil(1e9 / block.length);

const server = createServer((_request, response) => {
  response.setHeader('content-type', 'application/x-ndjson');
  Readable.from(times(blocks, () => block)).pipe(response);
});

server.listen(0, '127.0.0.1', () => {
  const idSum = blocks * rows.reduce((sum, { id }) => sum + id, 0);
  process.send({ port: server.address().port, lines: blocks * rows.length, idSum });
});
process.on('disconnect', () => process.exit());
