import { setTimeout as sleep } from 'node:timers/promises';
import {
  decode,
  decodeByStatus,
  decodeEvents,
  decodeItems,
  decodeLines,
  getResult,
  paginate,
  paginateLinks,
  resultOf,
} from 'decode-utils';
import { eg, t } from 'util-en-garde';
import { describe, expect, it } from 'vitest';
import { collect, failureOf, outcomeOf, watchReports } from '../fixtures/outcomes.js';

const envelope = (result) => new Response(`{"success":true,"result":${result}}`);
const only = async (stream) => (await collect(stream))[0];

// Each reads one value from its JSON text. The last element is that value's path in the body.
const readers = [
  ['decode', (codec, text) => decode(codec)(new Response(text)), []],
  [
    'decodeByStatus',
    async (codec, text) => (await decodeByStatus({ 200: codec })(new Response(text))).body,
    [],
  ],
  [
    'resultOf',
    (codec, text) => decode(resultOf(codec))(envelope(text)).then(getResult),
    ['result'],
  ],
  ['decodeLines', (codec, text) => only(decodeLines(codec)(new Response(text))), []],
  ['decodeItems', (codec, text) => only(decodeItems(codec)(new Response(`[${text}]`))), [0]],
  [
    'decodeEvents',
    async (codec, text) =>
      (await only(decodeEvents(codec)(new Response(`data: ${text}\n\n`)))).data,
    [],
  ],
  ['paginate', (codec, text) => only(paginate(codec, () => envelope(`[${text}]`))), ['result', 0]],
  [
    'paginateLinks',
    (codec, text) =>
      only(paginateLinks(codec, 'http://127.0.0.1/', () => new Response(`[${text}]`))),
    [0],
  ],
];

const isOdd = async (id) =>
  sleep(1, BigInt(id) % 2n ? undefined : { code: 'custom', message: 'is even' });

describe.each(readers)('an asynchronous check, in %s,', (_, read, path) => {
  it.each([
    ['a field', (Id) => Id],
    ['a field behind eg.lazy', (Id) => eg.lazy(() => Id)],
  ])('is awaited once on %s, with its exact number', async (_name, wrap) => {
    const reports = watchReports();
    const seen = [];
    const Row = eg.object({
      id: wrap(eg.bigint.checkAsync((id) => isOdd(seen[seen.push(id) - 1]))),
      note: eg.string.optional,
    });
    const text = '{"note":"}","id":9007199254740993}';
    expect(await read(Row, text)).toEqual({ note: '}', id: 9007199254740993n });
    const error = await failureOf(read(Row, '{"id":2}'));
    expect(error.issues).toMatchObject([
      { path: [path, 'id'].flat(), message: 'is even', line: 1 },
    ]);
    expect(reports).toEqual([error]);
    expect(seen).toEqual([9007199254740993n, 2n]);
  });

  it('does not hide malformed text, and passes a rejection on', async () => {
    const outage = new Error('the database is down');
    const Row = eg.object({ id: eg.number }).checkAsync(() => Promise.reject(outage));
    expect((await failureOf(read(Row, '{"id":1,}'))).reason).toBe('not_json');
    expect(await failureOf(read(Row, '{"id":1}'))).toBe(outage);
  });

  it('is never skipped inside a plain io-ts type', async () => {
    const Row = t.type({ id: eg.number.checkAsync(isOdd) });
    expect(await failureOf(read(Row, '{"id":2}'))).toBeInstanceOf(TypeError);
  });
});

it('awaits a check on what a client has parsed', async () => {
  const read = decode(eg.number.checkAsync(isOdd));
  expect(await read({ status: 200, data: 1 })).toBe(1);
  expect((await failureOf(read({ status: 200, data: 2 }))).issues).toMatchObject([
    { message: 'is even' },
  ]);
});

it('keeps the order and the lines of a stream', async () => {
  const lines = [];
  const read = decodeLines(eg.number.checkAsync(isOdd), {
    onInvalid: ({ line }) => lines.push(line),
  });
  expect(await outcomeOf(read(new Response('1\n2\n3\n4\n5')))).toEqual({ items: [1, 3, 5] });
  expect(lines).toEqual([2, 4]);
});
