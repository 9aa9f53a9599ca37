import { decode, decodeItems } from 'decode-utils';
import fc from 'fast-check';
import { eg, t } from 'util-en-garde';
import { describe, expect, it, vi } from 'vitest';
import { cut, failureOf, inChunks, outcomeOf, watchReports } from '../../fixtures/outcomes.js';
import { Person } from '../../fixtures/people.js';
import { serveStalled, serveStart } from '../../fixtures/server.js';

const read = (body, options = {}, codec = eg.unknown, ...sizes) =>
  outcomeOf(decodeItems(codec, options)(inChunks(cut(Buffer.from(body), ...sizes, 64))));

const tricky = fc.string({ unit: fc.constantFrom(...Array.from('"\\[]{},:aé😀\n')) });
const value = fc.oneof(
  fc.jsonValue({ maxDepth: 2 }),
  tricky,
  fc.dictionary(tricky, tricky, { maxKeys: 2 }),
);
const sizes = fc.array(fc.integer({ min: 1, max: 12 }), { minLength: 1, maxLength: 8 });

/** A document with an array at a path, among other values. */
const document = fc
  .tuple(
    fc.array(value, { maxLength: 4 }),
    fc.array(fc.oneof(tricky, fc.nat(2)), { maxLength: 2 }),
    value,
    fc.constantFrom(0, 1, '\t'),
  )
  .map(([items, at, other, indent]) => {
    const wrap = (inner, key) =>
      typeof key === 'number'
        ? [...Array.from({ length: key }, () => other), inner, other]
        : { before: { [key]: [other] }, [key]: inner, after: other };
    return { at, text: JSON.stringify(at.reduceRight(wrap, items), null, indent) };
  });

const itemsAt = (text, at) => at.reduce((holder, key) => holder?.[key], JSON.parse(text));

describe('a random document in random chunks', () => {
  it('gives what JSON.parse finds at the path', async () => {
    const property = fc.asyncProperty(document, sizes, async ({ at, text }, chunks) => {
      const outcome = await read(text, { at }, eg.unknown, ...chunks);
      expect(outcome).toEqual({ items: itemsAt(text, at), error: undefined });
    });
    await fc.assert(property, { seed: 7, numRuns: 500 });
  });

  it('is cut off wherever it is cut, after only whole items', async () => {
    const property = fc.asyncProperty(
      document,
      fc.nat(),
      sizes,
      async ({ at, text }, place, chunks) => {
        const bytes = Buffer.from(text);
        const { items, error } = await read(
          bytes.subarray(0, 1 + (place % (bytes.length - 1))),
          { at },
          eg.unknown,
          ...chunks,
        );
        expect(error.reason).toBe('cut_off');
        expect(items).toEqual(itemsAt(text, at).slice(0, items.length));
      },
    );
    await fc.assert(property, { seed: 7, numRuns: 500 });
  });

  it('is refused after a change exactly when JSON.parse refuses it', async () => {
    const edit = fc.tuple(
      fc.nat(),
      fc.nat(1),
      fc.constantFrom('', ...Array.from('"\\[]{},:0-e.xu \n')),
    );
    const property = fc.asyncProperty(
      document,
      edit,
      sizes,
      async ({ at, text }, [place, count, letter], chunks) => {
        const letters = Array.from(text);
        letters.splice(place % letters.length, count, letter);
        const changed = letters.join('');
        const list = await Promise.resolve()
          .then(() => itemsAt(changed, at))
          .catch(() => SyntaxError);
        const { items, error } = await read(changed, { at, onInvalid() {} }, eg.unknown, ...chunks);
        const failure = list === SyntaxError ? 'BodyError' : 'ResponseDecodeError';
        expect(error?.name ?? items).toEqual(Array.isArray(list) ? list : failure);
      },
    );
    await fc.assert(property, { seed: 7, numRuns: 3000 });
  });
});

it.each(['[1,', '[{"a":1}', '["a"'])(
  'gives the item of %s before more has come, and hangs up on a break',
  async (body) => {
    const server = await serveStalled(body);
    for await (const item of decodeItems(eg.unknown)(await fetch(server.url))) if (item) break;
    await vi.waitFor(() => expect(server.closed).toBe(true), 5000);
  },
);

it('is not misled by brackets in strings, and decodes each item once', async () => {
  const list = [{ a: '}' }, { a: '{' }, { a: '}{' }, ['[', ']]'], { a: '"}' }, {}];
  for (const first of list) {
    const seen = [];
    const Counted = eg.unknown.check((item) => void seen.push(item));
    const body = Response.json([first, ...list]);
    expect(await outcomeOf(decodeItems(Counted)(body))).toEqual({ items: [first, ...list] });
    expect(seen).toEqual([first, ...list]);
  }
});

it('decodes an item only when it is wanted', async () => {
  const seen = [];
  await decodeItems(eg.number.check((n) => void seen.push(n)))(Response.json([1, 2, 3])).next();
  expect(seen).toEqual([1]);
});

it('reads escaped keys, a mark and UTF-16', async () => {
  const body = Buffer.from('\uFEFF{"r\\u0065sult":["é😀"]}', 'utf16le');
  expect((await read(body, { at: ['result'] }, eg.string, 3)).items).toEqual(['é😀']);
});

describe('a malformed body', () => {
  it.each([
    ['[1,2,]', [1, 2], 'trailing comma (line 1, column 6)'],
    ['[1,,2]', [1], 'Expected a value (line 1, column 4)'],
    ['[1, // one', [1], 'comments'],
    ['[1\n 2]', [1], 'Expected a comma or a closing bracket (line 2, column 2)'],
    ['[1,tru]', [1], 'Expected a value'],
    ['[1,\n {"a":1,}]', [1], 'trailing comma (line 2, column 8)'],
    ['[1,{"a":1,{"a":2}]', [1], 'is not JSON'],
    ['[1]\n[2]', [1], 'decodeLines'],
    ['<html>', [], 'is HTML, not JSON'],
    ['not found', [], 'is not JSON'],
    [`{"a":${'['.repeat(2000)}`, [], 'nests more than 1000 deep'],
  ])('%#: throws after the good items', async (body, good, words) => {
    const reports = watchReports();
    const { items, error } = await read(body, { onInvalid() {} }, eg.unknown, 2);
    expect(items).toEqual(good);
    expect(error).toMatchObject({ reason: 'not_json', message: expect.stringContaining(words) });
    expect(reports).toEqual([error]);
  });

  it('includes one that has the path twice', async () => {
    const { error } = await read('{"a":[1],"a":[2]}', { at: ['a'] });
    expect(error.message).toContain('comes twice');
  });

  it('is cut off when the socket drops, and half a number is no item', async () => {
    const response = await fetch(await serveStart('[1,23', { drop: true }));
    expect(await outcomeOf(decodeItems(eg.number)(response))).toMatchObject({
      items: [1],
      error: { reason: 'cut_off' },
    });
  });
});

it.each([
  ['{"other":[1]}', ['result'], { code: 'missing', path: ['result'] }],
  ['{"a":{"result":[1]}}', ['result'], { code: 'missing', path: ['result'] }],
  ['{"result":null}', ['result'], { code: 'type', path: ['result'], received: 'null' }],
  ['{"result":{}}', ['result', 'rows'], { code: 'missing', path: ['result', 'rows'] }],
  ['[[1]]', [1], { code: 'missing', path: [1] }],
  ['[1]', ['result'], { path: [], expected: 'object', received: 'array' }],
  ['{"result":[1]}', [], { path: [], expected: 'Array<unknown>', received: 'object' }],
  ['12', [], { path: [], received: 'number' }],
  ['', [], { path: [], received: 'undefined' }],
])('does not take %j for an empty list at %j', async (body, at, issue) => {
  const { items, error } = await read(body, { at, onInvalid() {} });
  expect(items).toEqual([]);
  expect(error).toMatchObject({ name: 'ResponseDecodeError', issues: [issue] });
});

describe('a bad item', () => {
  const people = [{ firstName: 'Ada' }, { firstName: 7, age: 'é' }, {}];

  it.each([
    [Person, 0],
    [Person, 2],
    [t.type({ firstName: t.string }), 2],
    [eg.union([Person, eg.null]), 0],
  ])('has the issues that decode gives it (%#)', async (codec, indent) => {
    const text = JSON.stringify({ result: people.slice(0, 2) }, null, indent);
    const whole = await failureOf(
      decode(eg.object({ result: eg.array(codec) }))(new Response(text)),
    );
    const { items, error } = await read(text, { at: ['result'] }, codec, 7);
    expect(items).toEqual([people[0]]);
    expect(error.issues[0].path).toEqual(['result', 1, 'firstName']);
    expect(JSON.stringify(error.issues)).toBe(JSON.stringify(whole.issues));
    expect(error.message.split('\n').slice(1)).toEqual(whole.message.split('\n').slice(1));
  });

  it.each([
    ['{"a":"}","a":2}', { strict: true }, eg.unknown],
    ['9007199254740993', { strict: true }, eg.unknown],
    ['[[[1]]]', { maxDepth: 2 }, eg.unknown],
    ['1234', { maxDigits: 3 }, eg.bigint.transform(Number)],
    ['[[[1]]]', { maxDepth: 2 }, eg.unknown.checkAsync(async () => undefined)],
  ])('may be %s, which the json options %j refuse', async (item, json, codec) => {
    const errors = [];
    const options = { json, onInvalid: (error) => errors.push(error.message) };
    expect(await read(`[1,${item},2]`, options, codec)).toEqual({ items: [1, 2] });
    expect(errors).toEqual([expect.stringMatching(/^Item 1 .* the json options refuse/)]);
  });

  it('goes to onInvalid, and is reported once for each kind', async () => {
    const reports = watchReports();
    const errors = [];
    const body = Buffer.from('[1,"a","b","\xeb",[1,2,3,4,5,6],2]', 'latin1');
    const options = { maxItemBytes: 8, onInvalid: (error) => errors.push(error) };
    expect(await read(body, options, eg.number, 1)).toEqual({ items: [1, 2], error: undefined });
    expect(errors.map(({ issues, message }) => issues?.[0].path ?? message.slice(0, 6))).toEqual([
      [1],
      [2],
      'Item 3',
      'Item 4',
    ]);
    expect(reports).toEqual([errors[0], errors[2]]);
  });
});

it('holds items to maxItemBytes, and not what it skips', async () => {
  const body = JSON.stringify({ skipped: 'x'.repeat(2_000_000), list: ['abc', 'abcd'] });
  const stream = decodeItems(eg.string, { at: ['list'], maxItemBytes: 5 })(new Response(body));
  expect(await outcomeOf(stream)).toMatchObject({ items: ['abc'], error: { reason: 'too_large' } });
  expect((await read('[1,2,3]', { maxBytes: 5 })).error.reason).toBe('too_large');
});

it.each(['result', [-1], [null]])('refuses %j as a path', (at) => {
  expect(() => decodeItems(eg.unknown, { at })).toThrow("such as ['result']");
});
