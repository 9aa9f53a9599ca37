import { Readable } from 'node:stream';
import { setTimeout as sleep } from 'node:timers/promises';
import { constants, gzipSync } from 'node:zlib';
import { decodeEvents, decodeItems, decodeLines, paginate, paginateLinks } from 'decode-utils';
import { eg } from 'util-en-garde';
import * as v from 'valibot';
import { describe, expect, it, vi } from 'vitest';
import { streamingClients } from '../fixtures/clients.js';
import { collect, failureOf, outcomeOf, watchReports } from '../fixtures/outcomes.js';
import { serveStalled } from '../fixtures/server.js';

const done = { done: true, value: undefined };
const expectHangUp = (server) => vi.waitFor(() => expect(server.closed).toBe(true), 5000);

// Each body has one whole part, and half of the next.
const streams = [
  ['decodeLines', decodeLines, '1\n[2'],
  ['decodeEvents', decodeEvents, 'data: 1\n\ndata: [2'],
  ['decodeItems', decodeItems, '[1,[2'],
];
const lists = [
  ['paginate', (get) => paginate(eg.unknown, get)],
  ['paginateLinks', (get) => paginateLinks(eg.unknown, 'http://127.0.0.1/', get)],
];

describe.each(Object.entries(streamingClients))('with %s', (_client, get) => {
  it.each(streams)(
    '%s hangs up while a read waits, and reports nothing',
    async (_, reader, body) => {
      const reports = watchReports();
      const server = await serveStalled(body);
      const stream = reader(eg.unknown)(await get(server.url));
      await stream.next();
      const waiting = [stream.next(), stream.next()];
      await sleep(10);
      expect(await stream.return()).toEqual(done);
      expect(await Promise.all(waiting)).toEqual([done, done]);
      await expectHangUp(server);
      expect(reports).toEqual([]);
    },
  );

  it('a stream hangs up before its first read, and through gzip', async () => {
    const body = gzipSync('1\n', { finishFlush: constants.Z_SYNC_FLUSH });
    const server = await serveStalled(body, 200, { 'content-encoding': 'gzip' });
    await decodeLines(eg.unknown)(await get(server.url)).return();
    await expectHangUp(server);
  });

  it.each(lists)('%s hangs up on a page that is arriving', async (_, list) => {
    const reports = watchReports();
    const server = await serveStalled('[');
    const response = await get(server.url);
    const stream = list(() => response);
    const waiting = stream.next();
    await sleep(10);
    await stream.return();
    expect(await waiting).toEqual(done);
    await expectHangUp(server);
    expect(reports).toEqual([]);
  });
});

it.each(lists)('%s ends before a page has come, and hangs up once it does', async (_, list) => {
  const server = await serveStalled('[');
  let answer;
  const stream = list(() => new Promise((resolve) => (answer = resolve)));
  const waiting = stream.next();
  await sleep(1);
  await stream.return();
  expect(await waiting).toEqual(done);
  answer(fetch(server.url));
  await expectHangUp(server);
});

it.each([undefined, new Error('gone')])("ends with a Node stream's destroy(%s)", async (error) => {
  const server = await serveStalled('1\n');
  const readable = Readable.from(decodeLines(eg.number)(await fetch(server.url)));
  readable.on('error', () => {}).resume();
  await sleep(20);
  readable.destroy(error);
  await expectHangUp(server);
});

it('hangs up on an error page that stalls', async () => {
  const server = await serveStalled('{', 500);
  const stream = decodeLines(eg.number)(await fetch(server.url));
  const waiting = stream.next();
  await sleep(10, undefined).then(() => stream.return());
  expect(await waiting).toEqual(done);
  await expectHangUp(server);
});

it('answers calls of next in order, also around a failure', async () => {
  const stream = decodeLines(eg.number)(new Response('1\n2\n"x"\n3\n'));
  const results = await Promise.allSettled([1, 2, 3, 4].map(() => stream.next()));
  expect(results.map(({ value, reason }) => reason?.line ?? value.value)).toEqual([
    1,
    2,
    3,
    undefined,
  ]);
  expect(results[2].status).toBe('rejected');
});

it('passes on what a callback throws, and hangs up', async () => {
  const server = await serveStalled('1\n2\n');
  const bug = new Error('bug');
  const Faulty = eg.number.check((n) => {
    if (n === 2) throw bug;
  });
  const stream = decodeLines(Faulty, { onInvalid() {} })(await fetch(server.url));
  expect(await outcomeOf(stream)).toEqual({ items: [1], error: bug });
  await expectHangUp(server);
});

describe('an asynchronous schema', () => {
  const Even = v.pipeAsync(
    v.number(),
    v.checkAsync((n) => sleep(1, n % 2 === 0), 'is odd'),
  );
  const page = (result) => () => Response.json({ success: true, result });

  it.each([
    ['decodeLines', (list) => decodeLines(Even)(new Response(list.join('\n'))), []],
    ['decodeItems', (list) => decodeItems(Even)(Response.json(list)), [1]],
    [
      'decodeEvents',
      (list) => decodeEvents(Even)(new Response(list.map((n) => `data: ${n}\n\n`).join(''))),
      [],
    ],
    ['paginate', (list) => paginate(Even, page(list)), ['result', 1]],
    [
      'paginateLinks',
      (list) => paginateLinks(Even, 'http://127.0.0.1/', page(list), { items: 'result' }),
      ['result', 1],
    ],
  ])('is awaited by %s', async (_, read, path) => {
    const reports = watchReports();
    expect((await collect(read([2, 4]))).map((item) => item.data ?? item)).toEqual([2, 4]);
    const error = await failureOf(collect(read([2, 3])));
    expect(error.issues).toMatchObject([{ path, message: 'is odd' }]);
    expect(reports).toEqual([error]);
  });
});
