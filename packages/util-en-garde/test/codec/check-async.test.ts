import { setTimeout as sleep } from 'node:timers/promises';
import * as t from 'io-ts';
import { withFallback } from 'io-ts-types';
import {
  Codec,
  eg,
  EnGardeAssertionError,
  IntFromString,
  mapFromObject,
  minLength,
  reportFields,
  reportTree,
  setFromArray,
  toIssues,
} from 'util-en-garde';
import { beforeEach, describe, expect, it, vi } from 'vitest';
import { EPOCH, Instant, ISO } from './verdicts.js';

const TAKEN = { code: 'custom', message: 'is taken' };
const asked = [];
beforeEach(() => void (asked.length = 0));

async function isFree(value) {
  asked.push(value);
  return value === 'root' || value === 0 ? TAKEN : undefined;
}

const Name = eg.string.checkAsync(isFree);

async function refusals(codec, value): Promise<string[]> {
  const { issues = [] } = await codec.safeDecodeAsync(value);
  return issues.map(({ code, path }) => `${code} ${path.join('.')}`.trim());
}

describe('the asynchronous methods', () => {
  it('give what the synchronous ones give, on any codec, detached', async () => {
    for (const codec of [Instant, new Codec(t.string.pipe(Instant))]) {
      const { safeDecodeAsync, assertDecodeAsync } = codec;
      expect(await Promise.all([ISO].map(assertDecodeAsync))).toEqual([EPOCH]);
      expect(await safeDecodeAsync(ISO)).toEqual({ success: true, value: EPOCH });
      expect(await safeDecodeAsync(1)).toEqual(codec.safeDecode(1));
      await expect(assertDecodeAsync(1)).rejects.toThrow(EnGardeAssertionError);
    }
  });

  it('give valid input back by reference', async () => {
    const input = { name: 'ada' };
    expect(await eg.object({ name: Name }).assertDecodeAsync(input)).toBe(input);
  });

  it('reject, and do not throw, when a synchronous rule throws', async () => {
    const codec = Name.check(() => {
      throw new RangeError('mine');
    });
    await expect(codec.safeDecodeAsync('a')).rejects.toThrow(RangeError);
    expect(asked).toEqual([]);
  });

  it('give issues that errors and reporters understand', async () => {
    const Form = eg.object({ user: eg.object({ name: Name.optional }) }, 'Form');
    const input = { user: { name: 'root' } };
    const result = await Form.safeDecodeAsync(input);
    expect(result.issues[0].value).toBe('root');
    expect(toIssues(result.errors)).toEqual(result.issues);
    expect(reportFields(result)).toEqual({ 'user.name': ['is taken'] });
    expect(reportTree(result)).toContain('is taken');
    await expect(Form.assertDecodeAsync(input)).rejects.toThrow('user.name: is taken');
  });
});

describe('a check', () => {
  it('may give a list, a path and details, with or without a promise', async () => {
    const Pair = eg.object({ a: eg.int, b: eg.int }).checkAsync(
      async () => [
        { code: 'one', path: ['b'], details: { n: 1 } },
        { code: 'two', path: ['a'] },
      ],
      () => ({ code: 'three' }),
      async () => [],
    );
    expect((await Pair.safeDecodeAsync({ a: 1, b: 2 })).issues).toMatchObject([
      { code: 'one', path: ['b'], details: { n: 1 } },
      { code: 'two', path: ['a'] },
      { code: 'three', path: [] },
    ]);
  });

  it.each([true, false, 'is taken'])('that resolves to %j is a TypeError', async (answer) => {
    const codec = eg.string.checkAsync(async () => answer);
    await expect(codec.safeDecodeAsync('a')).rejects.toThrow(TypeError);
  });

  it('must be a function', () => {
    expect(() => eg.string.checkAsync(Promise.resolve())).toThrow(TypeError);
  });

  it('gets the decoded value and nothing else, after the whole synchronous run', async () => {
    const check = vi.fn<(value: any) => any>(isFree);
    const after = eg.int.check(() => void asked.push('later'));
    await eg.tuple([Instant.checkAsync(check), after]).assertDecodeAsync([ISO, 1]);
    expect(check.mock.calls).toEqual([[EPOCH]]);
    expect(asked).toEqual(['later', EPOCH]);
  });

  it('runs beside a sibling that failed', async () => {
    const Form = eg.object({ name: Name, password: eg.string.check(minLength(8)) });
    expect(await refusals(Form, { name: 'root', password: 'a' })).toEqual([
      'min_length password',
      'custom name',
    ]);
  });

  it('does not run on a value that failed a rule before it', async () => {
    const Long = eg.string.check(minLength(5)).checkAsync(isFree);
    expect(await refusals(eg.array(Long), [1, 'root'])).toEqual(['type 0', 'min_length 1']);
    expect(await refusals(eg.object({ a: eg.int }).checkAsync(isFree), {})).toEqual(['missing a']);
    expect(asked).toEqual([]);
  });

  it('holds up no later rule', async () => {
    expect(await refusals(Name.check(minLength(5)), 'root')).toEqual(['min_length', 'custom']);
    const Form = eg.object({ name: Name }).checkFields(['name'], () => ({ code: 'later' }));
    expect(await refusals(Form, { name: 'root' })).toEqual(['later', 'custom name']);
  });

  it('takes the words of withMessage and mapMessages', async () => {
    const Form = eg
      .object({ a: Name.withMessage('Pick another'), b: Name })
      .withMessage('not for fields')
      .mapMessages(({ path, message }) => `${path.join()}: ${message}`);
    const { issues } = await eg.array(Form).safeDecodeAsync([{ a: 'root', b: 'root' }]);
    expect(issues.map(({ message }) => message)).toEqual(['0,a: Pick another', '0,b: is taken']);
  });
});

describe('runs once, at its path,', () => {
  const User = eg.object({ name: Name });
  const Other = eg.object({ id: eg.int.optional });
  const root = { name: 'root' };
  const Tree = eg.recursion('Tree', (self) => eg.partial({ name: Name, next: self }));
  const Twice = eg.recursion('Twice', (self) =>
    eg.intersection([eg.partial({ name: Name, next: self }), eg.partial({ next: self })]),
  );
  const same = { decode: (value) => value, encode: (value) => value };

  it.each<[string, any, unknown, string]>([
    ['optional', Name.optional, 'root', ''],
    ['nullish', User.nullish, root, 'name'],
    ['an array', eg.nonEmptyArray(Name), ['root'], '0'],
    ['a tuple', eg.tupleWithRest([eg.int], Name), [1, 'root'], '1'],
    ["a record's item", eg.record(eg.string, Name), { a: 'root' }, 'a'],
    ["a record's key", eg.record(Name, eg.int), { root: 1 }, 'root'],
    ['a numeric key', eg.record(eg.int.checkAsync(isFree), eg.int), { 0: 1 }, '0'],
    ['a full record', eg.fullRecord(eg.literal('a'), Name), { a: 'root' }, 'a'],
    ['a Set', eg.set(Name), new Set(['root']), '0'],
    ['a Map', eg.map(eg.string, Name), new Map([['a', 'root']]), 'a'],
    ['setFromArray', setFromArray(Name), ['root'], '0'],
    ['mapFromObject', mapFromObject(Name), { a: 'root' }, 'a'],
    ['an intersection', eg.intersection([Other, User]), root, 'name'],
    ['a foreign part', eg.intersection([t.type({}), User]), root, 'name'],
    ['recursion', Tree, { next: { next: root } }, 'next.next.name'],
    ['parts that share a child', Twice, { next: { next: { next: root } } }, 'next.next.next.name'],
    ['lazy', eg.lazy(() => User), root, 'name'],
    ['a default', Name.withDefault('ada'), 'root', ''],
    ['a fallback', User.withFallback({ name: 'ada' }), root, 'name'],
    ['lenientArray', eg.lenientArray(User), [1, root], '1.name'],
    ['the start of a pipe', Name.pipe(eg.string), 'root', ''],
    ['the end of a pipe', IntFromString.pipe(eg.int.checkAsync(isFree)), '0', ''],
    ["a conversion's input", eg.convert(User, eg.unknown, same), root, 'name'],
    ["a conversion's result", eg.convert(eg.unknown, User, same), root, 'name'],
    ['a key of that', eg.convert(eg.unknown, eg.record(Name, eg.int), same), { root: 1 }, 'root'],
    ['a transform', User.transform(() => 1), root, 'name'],
    ['a normalized object', User.normalize((user) => ({ ...user })), root, 'name'],
    ['exact', eg.exact(User), { ...root, other: 1 }, 'name'],
    ['exactStrict', eg.exactStrict(eg.intersection([Other, User])), root, 'name'],
    ['extend', eg.extend(User, Other), root, 'name'],
    ['pick', eg.pick(User, ['name']), root, 'name'],
    ['partial', eg.partial(User), root, 'name'],
    ['required', eg.required(eg.object({ name: Name.optional })), root, 'name'],
    ['a brand', eg.brand('User', User, () => true), root, 'name'],
    ['readonly', eg.readonly(User), root, 'name'],
    ['a wrapped codec', new Codec(User), root, 'name'],
    ['a subclass', new (class extends Codec<any> {})(User), root, 'name'],
    ['a checked foreign type', new Codec(t.string).checkAsync(isFree), 'root', ''],
  ])('in %s', async (_, codec, input, path) => {
    expect(await refusals(codec, input)).toEqual([`custom ${path}`.trim()]);
    const Outer = eg.object({ bad: eg.int, in: codec });
    expect(await refusals(Outer, { in: input })).toEqual([
      'missing bad',
      path ? `custom in.${path}` : 'custom in',
    ]);
    expect(asked).toHaveLength(2);
  });

  it('for each place that holds the same object', async () => {
    const List = eg.union([eg.array(Twice), eg.array(eg.array(Twice))]);
    expect(await refusals(List, [root, root])).toEqual(['custom 0.name', 'custom 1.name']);
  });

  it('when checkFields has to look at the fields again', async () => {
    const Form = eg
      .exactStrict(eg.intersection([User, t.type({ id: t.number })]))
      .checkFields(['name'], () => undefined);
    expect(await refusals(Form, root)).toEqual(['missing id', 'custom name']);
    expect(asked).toEqual(['root']);
  });

  it('on the whole of an object that is extended, made strict or made required', async () => {
    const Whole = eg.object({ name: eg.string }).checkAsync(async ({ name }) => isFree(name));
    for (const codec of [eg.extend(Whole, Other), eg.exactStrict(Whole), eg.required(Whole)])
      expect(await refusals(codec, root)).toEqual(['custom']);
    expect(asked).toHaveLength(3);
  });

  it('on what a later normalize makes of a string', async () => {
    const Lower = Name.normalize((text) => text.toLowerCase());
    expect(await refusals(eg.array(Lower), ['ROOT', 'ada'])).toEqual(['custom 0']);
    expect(asked).toEqual(['root', 'ada']);
    expect(
      await refusals(
        Name.nullable.normalize(() => 'root'),
        null,
      ),
    ).toEqual(['custom']);
  });

  it('once, on what a later normalize makes of a converted value', async () => {
    const Text = eg.int.transform(String).checkAsync(isFree);
    for (const codec of [Text, Text.optional, eg.string.pipe(Name), Name.withFallback('')]) {
      asked.length = 0;
      const input = codec === Text || codec === Text.optional ? 1 : 'ada';
      expect(
        await refusals(
          codec.normalize(() => 'root'),
          input,
        ),
      ).toEqual(['custom']);
      expect(asked).toEqual(['root']);
    }
  });

  it('of the chosen member, when a rival would take what normalize makes', async () => {
    const Tag = eg.string.refine((text) => text.startsWith('#'));
    for (const rival of [Tag.pipe(eg.string), Tag.transform((text) => text.slice(1))]) {
      const Upper = eg.union([rival, Name]).normalize((text) => text.toUpperCase());
      expect(await refusals(Upper, 'root')).toEqual(['custom']);
    }
  });

  it('before a transform that is then normalized', async () => {
    const Size = Name.transform((text) => text.length).normalize((size) => size + 1);
    expect(await refusals(Size, 'root')).toEqual(['custom']);
  });

  it('before a pipe that is then normalized', async () => {
    for (const first of [Name, eg.lazy(() => Name)]) {
      const Upper = first.pipe(eg.string).normalize((text) => text.toUpperCase());
      expect(await refusals(Upper, 'root')).toEqual(['custom']);
    }
  });

  it('in a list that is then sorted', async () => {
    const Sorted = eg.array(Name).normalize((names) => [...names].sort());
    expect(await refusals(Sorted, ['root', 'ada'])).toEqual(['custom 0']);
  });
});

describe('checks never steer', () => {
  it('an untagged union, where only the chosen member runs its checks', async () => {
    const Either = eg.union([
      eg.object({ first: Name, id: eg.int }),
      eg.object({ second: Name }),
      eg.object({ third: Name }),
    ]);
    const input = { first: 'a', second: 'root', third: 'c' };
    expect(await refusals(Either, input)).toEqual(['custom second']);
    expect(await refusals(Either, { first: 'b' })).toEqual(['missing id']);
    expect(asked).toEqual(['root']);
  });

  it('a tagged union, whose tag chooses even a member that fails', async () => {
    const member = (tag) => eg.object({ tag: eg.literal(tag), [tag]: Name, id: eg.int });
    const Tagged = eg.union([member('a'), member('b')]);
    expect(await refusals(Tagged, { tag: 'b', a: 'ada', b: 'root' })).toEqual([
      'missing id',
      'custom b',
    ]);
    expect(asked).toEqual(['root']);
  });

  it('a tag that has a check itself', async () => {
    const Tagged = eg.taggedUnion('tag', [
      eg.object({ tag: eg.literal('root').checkAsync(isFree) }),
      eg.object({ tag: eg.literal('user') }),
    ]);
    expect(await refusals(Tagged, { tag: 'root' })).toEqual(['custom tag']);
  });

  it('a union with a later member that takes the value as it is', async () => {
    expect(await refusals(eg.union([Name, eg.string]), 'root')).toEqual(['custom']);
    const Role = eg.union([eg.literal('root').checkAsync(isFree), eg.literal('root')]);
    expect(await refusals(Role, 'root')).toEqual(['custom']);
  });

  it('a fallback or lenientArray, which forget the checks of what they replace', async () => {
    const Row = eg.object({ name: Name, id: eg.int });
    const spare = { name: 'spare', id: 1 };
    expect(await Row.withFallback(spare).assertDecodeAsync({ name: 'root' })).toEqual(spare);
    const onDrop = vi.fn<(value: any) => any>();
    const Rows = eg.lenientArray(Row, onDrop);
    expect(await Rows.assertDecodeAsync([{ name: 'root' }, spare])).toEqual([spare]);
    expect(asked).toEqual(['spare']);
    expect(onDrop).toHaveBeenCalledOnce();
  });
});

describe('many checks', () => {
  const counting = (length) => Array.from({ length }, (_, index) => index);
  const slowFirst = async (index) => sleep(index % 7 === 0 ? 3 : 0, { code: 'slow' });
  const Slow = eg.int.checkAsync(slowFirst);

  it('run 16 at a time in each call', async () => {
    let [running, most, calls] = [0, 0, 0];
    const check = async () => {
      calls++;
      most = Math.max(most, ++running);
      await sleep(0);
      running--;
    };
    const List = eg.array(eg.int.checkAsync(check, check));
    await List.assertDecodeAsync(counting(40));
    expect([most, calls]).toEqual([16, 80]);
    await Promise.all([List.assertDecodeAsync(counting(40)), List.assertDecodeAsync(counting(40))]);
    expect(most).toBe(32);
  });

  it('give their issues in the order of decoding, whichever answers first', async () => {
    const expected = counting(40).map((index) => `slow ${index}`);
    expect(await refusals(eg.array(Slow), counting(40))).toEqual(expected);
  });

  it('stop at the limit on issues', async () => {
    const check = vi.fn<(value: any) => any>(async () => TAKEN);
    const found = await refusals(eg.array(eg.int.checkAsync(check)), counting(5000));
    expect(found.slice(999)).toEqual(['custom 999', 'too_many_issues']);
    expect(check.mock.calls.length).toBeLessThan(1100);
  });

  it('share a limit with the synchronous issues inside the codec that set it', async () => {
    const Few = eg.array(Slow).withLimits({ maxIssues: 2 });
    expect(await refusals(Few, [0, 1])).toEqual(['slow 0', 'slow 1']);
    expect(await refusals(Few, [0, 1, 'x'])).toEqual(['type 2', 'slow 0', 'too_many_issues']);
    const Outer = eg.tuple([eg.array(eg.string), Few, Few]);
    expect(await refusals(Outer, [[1, 2, 3], [0], [0, 1, 2]])).toEqual([
      'type 0.0',
      'type 0.1',
      'type 0.2',
      'slow 1.0',
      'slow 2.0',
      'slow 2.1',
      'too_many_issues',
    ]);
  });

  it('keep to an outer limit, unless an inner one is higher', async () => {
    const limited = (codec, maxIssues) => codec.withLimits({ maxIssues });
    const Low = limited(eg.array(limited(Slow, 2)), 3);
    expect(await refusals(Low, counting(9))).toHaveLength(4);
    const High = eg.tuple([limited(eg.array(eg.int.checkAsync(async () => TAKEN)), 2000)]);
    expect(await refusals(High, [counting(1500)])).toHaveLength(1500);
  });

  it('reach the bottom of data that is as deep as the limit allows', async () => {
    const Chain = eg.recursion('Chain', (self) =>
      eg.object({ name: Name, next: self.optional }).withMessage('no'),
    );
    const nest = (depth) => counting(depth).reduce((next) => ({ name: 'a', next }), undefined);
    await Chain.assertDecodeAsync(nest(900));
    expect(asked).toHaveLength(900);
    expect((await Chain.safeDecodeAsync(nest(1100))).issues).toMatchObject([{ code: 'too_deep' }]);
  });

  it('pass on a rejection, start no more, and leave no other unhandled', async () => {
    const unhandled = vi.fn<(value: any) => any>();
    process.on('unhandledRejection', unhandled);
    const check = vi.fn<(value: any) => any>(async (index) => {
      await sleep(index === 3 ? 0 : 5);
      throw new RangeError(`lost ${index}`);
    });
    const codec = eg.array(eg.int.checkAsync(check)).withFallback([]);
    await expect(codec.safeDecodeAsync(counting(50))).rejects.toThrow(/^lost \d+$/);
    await sleep(20);
    process.off('unhandledRejection', unhandled);
    expect([check.mock.calls.length, unhandled.mock.calls]).toEqual([16, []]);
  });
});

describe('the synchronous methods', () => {
  const METHODS = ['decode', 'safeDecode', 'assertDecode', 'is'];

  it.each(METHODS)('%s throws whatever the data, and names the method to use', (method) => {
    const codecs = [Name, Name.optional, eg.array(Name).withFallback([]), eg.partial({ Name })];
    for (const codec of codecs) {
      for (const input of [undefined, 1, 'a', [], {}])
        expect(() => codec[method](input)).toThrow(TypeError);
      expect(() => codec[method]('a')).toThrow(/safeDecodeAsync/);
    }
  });

  it.each(METHODS)('%s throws behind lazy once that is reached', (method) => {
    const codec = eg.array(eg.lazy(() => Name).withFallback('a'));
    expect(() => codec[method]([])).not.toThrow();
    expect(() => codec[method](['a'])).toThrow(/safeDecodeAsync/);
  });

  it('encode, create, wrap and defaults go by the synchronous rules', async () => {
    const Long = eg.lazy(() => eg.string.check(minLength(2)).checkAsync(isFree));
    const Dated = eg.object({ name: Long, at: Instant });
    const Either = eg.union([eg.object({ id: eg.int, at: Instant }), Dated]);
    expect(Either.encode({ name: 'root', at: EPOCH })).toEqual({ name: 'root', at: ISO });
    for (const codec of [Dated, eg.object({ name: Long })]) {
      expect(codec.create({ name: 'root', at: EPOCH }).name).toBe('root');
      expect(() => codec.create({ name: 'r', at: EPOCH })).toThrow(EnGardeAssertionError);
    }
    expect(eg.newtype(Long).wrap('root')).toBe('root');
    expect(await Long.withDefault('root').assertDecodeAsync(undefined)).toBe('root');
    expect(await refusals(Long.withDefault('r'), undefined)).toEqual(['min_length']);
    expect(asked).toEqual([]);
  });
});

describe('a check that cannot be collected is a TypeError', () => {
  class Decoding extends Codec<any> {
    override decode(value) {
      return super.decode(String(value).trim());
    }
  }

  it.each<[string, any, unknown]>([
    ['t.type', new Codec(t.type({ name: Name })), { name: 'root' }],
    ['t.array beside a check that can', eg.tuple([Name, t.array(Name)]), ['a', ['root']]],
    ['t.union under a fallback', new Codec(t.union([Name, t.null])).withFallback(null), 'root'],
    ['t.array around lazy', eg.tuple([Name, t.array(eg.lazy(() => Name))]), ['a', ['root']]],
    ['a clone from io-ts-types', eg.array(withFallback(Name, 'a')), ['root']],
    ['a subclass with its own decode', new Decoding(Name), ' root '],
  ])('inside %s', async (_, codec, input) => {
    await expect(codec.safeDecodeAsync(input)).rejects.toThrow(TypeError);
    expect(asked).toEqual([]);
  });
});
