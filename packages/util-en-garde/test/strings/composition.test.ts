import { eg, fromIoTs, minLength, t } from 'util-en-garde';
import { fromStrings, toSearchParams } from 'util-en-garde/strings';
import { describe, expect, test, vi } from 'vitest';
import { faults, issuesOf, places, read } from './outcomes.js';

test('normalize and transform get the value that was read, once', () => {
  const [clamp, double] = [
    vi.fn<(value?: any) => any>((n) => Math.min(n, 9)),
    vi.fn<(value?: any) => any>((n) => n * 2),
  ];
  const Form = eg
    .object({
      size: eg.int.normalize(clamp),
      twice: eg.array(eg.int).transform((list) => list.map(double)),
      name: eg.string.normalize((text) => text.trim()).check(minLength(1)),
      at: eg.date.normalize((date) => new Date(+date + 1)),
    })
    .normalize((form) => ({ ...form }));
  expect(read(Form, 'size=10&twice=2&name=+a&at=1970-01-01')).toEqual({
    size: 9,
    twice: [4],
    name: 'a',
    at: new Date(1),
  });
  expect([clamp, double].map(({ mock }) => mock.calls.length)).toEqual([1, 1]);
  expect(faults(Form, 'size=1&name=+&at=1970-01-01')).toEqual([['min_length', 'name']]);
  expect(() => toSearchParams(Form, {})).toThrow('the .transform at twice goes one way');
});

describe('an asynchronous check', () => {
  const taken = { code: 'custom', message: 'is taken' };
  const QUERY = 'users[4].name=ada&users[4].age=x&users[9].name=bob&users[9].age=1';

  test('runs once, and its issue has the submitted index', async () => {
    const isFree = vi.fn<(value?: any) => any>(async (name) =>
      name === 'bob' ? taken : undefined,
    );
    const User = eg.object({ name: eg.string.checkAsync(isFree), age: eg.int });
    const Form = fromStrings(eg.object({ users: eg.array(eg.union([eg.int, User])) }));
    const query = QUERY.replace('age=x', 'age=1');
    for (let call = 1; call <= 300; call++) {
      const { issues } = await Promise.resolve(Form['~standard'].validate(query));
      expect(places(issues)).toEqual([['custom', 'users', 9, 'name']]);
      expect(isFree).toHaveBeenCalledTimes(2 * call);
    }
    expect(() => Form.safeDecode(query)).toThrow('safeDecodeAsync');
  });

  test('reports beside text that cannot be read', async () => {
    const User = eg.object({ name: eg.string.checkAsync(async () => taken), age: eg.int });
    const result = await fromStrings(eg.object({ users: eg.array(User) })).safeDecodeAsync(QUERY);
    expect(places(result.issues)).toEqual([
      ['type', 'users', 4, 'age'],
      ['custom', 'users', 4, 'name'],
      ['custom', 'users', 9, 'name'],
    ]);
  });

  test('on the whole form counts rows as they were submitted', async () => {
    const Users = eg.object({ users: eg.array(eg.object({ name: eg.string })) });
    const check = async () => ({ ...taken, path: ['users', 1, 'name'] });
    for (const Form of [fromStrings(Users.checkAsync(check)), fromStrings(Users).checkAsync(check)])
      expect(places((await Form.safeDecodeAsync(QUERY)).issues)).toEqual([
        ['custom', 'users', 9, 'name'],
      ]);
  });

  test("is not skipped inside io-ts's own types", () => {
    const Form = t.type({ name: eg.string.checkAsync(async () => taken) });
    expect(() => fromStrings(Form).safeDecode('name=a')).toThrow('asynchronous');
  });
});

test('mapMessages words every issue, and sees the submitted path', async () => {
  const word = ({ code, path }) => `${code} at ${path.join('/')}`;
  const Form = eg.object({ a: eg.array(eg.int.checkAsync(async () => ({ code: 'custom' }))) });
  for (const Worded of [fromStrings(Form.mapMessages(word)), fromStrings(Form).mapMessages(word)]) {
    const messagesOf = async (input) =>
      (await Worded.safeDecodeAsync(input)).issues.map(({ message }) => message);
    expect(await messagesOf('a[3]=x&a[8]=1')).toEqual(['type at a/3', 'custom at a/8']);
    expect(await messagesOf(null)).toEqual(['type at ']);
  }
});

test('withLimits cuts the list of issues', () => {
  const Form = eg.object({ a: eg.array(eg.int) }).withLimits({ maxIssues: 1 });
  expect(faults(Form, 'a[3]=x&a[4]=x')).toEqual([['type', 'a', 3], ['too_many_issues']]);
});

test('a strict record refuses a key outside its domain', () => {
  const Sizes = eg.strictRecord(eg.literals('s', 'm'), eg.int);
  expect(read(Sizes, 's=1&m=&x=')).toEqual({ s: 1 });
  expect(issuesOf(Sizes, 's=1&x=1')).toMatchObject([
    { code: 'unknown_key', path: ['x'], value: '1' },
  ]);
});

test('a rest codec reads the undeclared keys', () => {
  const Form = eg.objectWithRest({ name: eg.string, age: eg.int.optional }, eg.boolean);
  expect(read(Form, 'name=1&age=+&a=1&b=')).toStrictEqual({ name: '1', a: true });
  expect(toSearchParams(Form, { name: 'x', a: true }).toString()).toBe('name=x&a=true');
});

describe.each([
  ['as they are', (type) => type],
  ['through fromIoTs', fromIoTs],
])("io-ts's own types, %s", (_, wrap) => {
  const Row = t.exact(t.intersection([t.type({ n: t.Int }), t.partial({ on: t.boolean })]));

  test('have their rows read, with the submitted indexes', () => {
    const Form = wrap(t.strict({ rows: t.readonlyArray(Row), size: t.keyof({ s: 0, m: 0 }) }));
    const value = { rows: [{ n: 1, on: true }, { n: 2 }], size: 's' };
    expect(read(Form, 'rows[3].n=1&rows[3].on=1&rows[5].n=2&size=s&x=1')).toStrictEqual(value);
    expect(read(Form, toSearchParams(Form, value))).toStrictEqual(value);
    expect(faults(Form, 'rows[3].n=x&size=s')).toEqual([['type', 'rows', 3, 'n']]);
  });

  test('go by a tag that is a number', () => {
    const member = (version, n) => t.type({ version: t.literal(version), n });
    const Form = wrap(t.union([member(1, t.string), member(2, t.number)]));
    expect(read(Form, 'version=2&n=1')).toEqual({ version: 2, n: 1 });
    expect(faults(Form, 'version=3&n=1')).toEqual([['literal', 'version']]);
  });

  test('read records, null and recursion', () => {
    const Tree = t.recursion('Tree', (self) => t.type({ kids: t.array(self) }));
    const Form = t.type({
      sizes: t.record(t.keyof({ s: 0 }), t.number),
      any: t.UnknownRecord,
      note: t.union([t.string, t.null]),
      tree: Tree,
    });
    expect(read(wrap(Form), 'sizes.s=1&any.a=1&tree.kids.4.kids=')).toEqual({
      sizes: { s: 1 },
      any: { a: '1' },
      note: null,
      tree: { kids: [{ kids: [] }] },
    });
  });
});

test('an intersection whose text needs no reading gives plain data', () => {
  const [A, B] = [eg.object({ a: eg.string }), eg.object({ b: eg.string })];
  for (const Both of [eg.intersection([A, B]), fromIoTs(t.intersection([A, B]))]) {
    for (const codec of [Both, eg.exact(Both), eg.exactStrict(Both)]) {
      const { inner } = read(eg.object({ inner: codec }), 'inner.a=x&inner.b=y');
      expect(Reflect.ownKeys(inner)).toEqual(['a', 'b']);
      expect(Reflect.ownKeys(read(codec, 'a=x&b=y'))).toEqual(['a', 'b']);
    }
  }
});
