// Serves 1 GB of rows on loopback, from a process of its own, whose memory is not counted.
import { createServer } from 'node:http';
import { Readable } from 'node:stream';
import { inMixedKeyOrder } from '../data/key-order.mjs';
import { times } from '../data/random.mjs';
import { Row } from '../data/rows.mjs';
import { samples } from '../data/sample.mjs';

const rows = samples(Row, 500);
const isArray = process.argv[2] === 'array';
const [open, separator, close] = isArray ? ['[', ',', ']'] : ['', '\n', '\n'];
const block = Buffer.from(inMixedKeyOrder(rows).join(separator));
const blocks = Math.ceil(1e9 / block.length);

const server = createServer((_request, response) => {
  response.setHeader('content-type', isArray ? 'application/json' : 'application/x-ndjson');
  const pieces = times(blocks, (index) => [index === 0 ? open : separator, block]).flat();
  Readable.from([...pieces, close]).pipe(response);
});

server.listen(0, '127.0.0.1', () => {
  const idSum = blocks * rows.reduce((sum, { id }) => sum + id, 0);
  process.send({ port: server.address().port, rows: blocks * rows.length, idSum });
});
process.on('disconnect', () => process.exit());
