import { eg, EnGardeAssertionError } from 'util-en-garde';
import {
  JsonSyntaxError,
  parseJson,
  parseJsonAsync,
  RawJson,
  safeParseJson,
  safeParseJsonAsync,
  stringifyJson,
} from 'util-en-garde/json';
import { beforeEach, expect, test, vi } from 'vitest';

const BIG = 9007199254740993n;
const exists = vi.fn<(value: any) => any>(async (id) =>
  id === BIG ? undefined : { code: 'unknown_id' },
);
const Id = eg.bigint.checkAsync(exists);
const Like = eg.object({ post: Id, stars: eg.int });
beforeEach(() => void exists.mockClear());

test('a check gets the exact number, once, also from bytes and in a union', async () => {
  const Event = eg.union([eg.object({ post: Id, text: eg.string }), Like]);
  const bytes = new TextEncoder().encode(`[{"post":${BIG},"stars":1}]`);
  expect(await parseJsonAsync(eg.array(Event), bytes)).toEqual([{ post: BIG, stars: 1 }]);
  expect(exists.mock.calls).toEqual([[BIG]]);
});

test('its issue has a position, beside those of the synchronous rules', async () => {
  const text = '{\n  "post": 7,\n  "stars": 1.5\n}';
  const issues = [
    { code: 'type', path: ['stars'], line: 3, column: 12 },
    { code: 'unknown_id', path: ['post'], line: 2, column: 11 },
  ];
  expect((await safeParseJsonAsync(Like, text)).issues).toMatchObject(issues);
  const error = await parseJsonAsync(Like, text).catch((thrown) => thrown);
  expect(error).toBeInstanceOf(EnGardeAssertionError);
  expect(error.issues).toMatchObject(issues);
});

test('texts that are read at the same time do not mix', async () => {
  const Row = eg.object({ post: Id, raw: RawJson });
  const texts = [`{"post":${BIG},"raw":[1.0]}`, '{"raw":2.0,"post":1}'];
  const [first, second] = await Promise.all(texts.map((text) => safeParseJsonAsync(Row, text)));
  expect(first.value).toEqual({ post: BIG, raw: '[1.0]' });
  expect(second.issues).toMatchObject([{ column: 19 }]);
});

test('no check runs for a text that is refused', async () => {
  await expect(parseJsonAsync(Like, '{"post":1,')).rejects.toThrow(JsonSyntaxError);
  const twice = await safeParseJsonAsync(Like, '{"post":1,"post":2}', { strict: true });
  const rounded = await safeParseJsonAsync(Like, `{"post":1,"stars":1,"n":${BIG}}`, {
    strict: true,
  });
  expect([twice, rounded]).toMatchObject([
    { issues: [{ code: 'syntax' }] },
    { issues: [{ code: 'syntax' }] },
  ]);
  expect(exists).not.toHaveBeenCalled();
});

test('a rejection is passed on as it is, even a syntax error about another text', async () => {
  const codec = eg.string.checkAsync(async (text) => parseJson(eg.undefined, text));
  await expect(safeParseJsonAsync(codec, '"{"')).rejects.toThrow(JsonSyntaxError);
});

test('rows that are dropped keep their positions', async () => {
  const onDrop = vi.fn<(value: any) => any>();
  expect(await parseJsonAsync(eg.lenientArray(Id, onDrop), `["a",${BIG}]`)).toEqual([BIG]);
  expect(onDrop.mock.calls).toMatchObject([[[{ path: [0], column: 2 }]]]);
});

test('without such a check they give what the synchronous functions give', async () => {
  for (const text of [`[${BIG}]`, '[1.5]', '[']) {
    const codec = eg.array(eg.bigint);
    expect(await safeParseJsonAsync(codec, text)).toEqual(safeParseJson(codec, text));
  }
});

test('the synchronous functions throw whatever the text, and stringifyJson does not', () => {
  for (const parse of [parseJson, safeParseJson]) {
    for (const text of ['', 'null', '1']) expect(() => parse(Id, text)).toThrow(/parseJsonAsync/);
    expect(() =>
      parse(
        eg.lazy(() => Id),
        '1',
      ),
    ).toThrow(/parseJsonAsync/);
  }
  expect(stringifyJson(Like, { post: 1n, stars: 1 })).toBe('{"post":1,"stars":1}');
});
