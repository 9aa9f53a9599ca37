import { withMessage } from 'io-ts-types';
import { eg, reportPaths, t } from 'util-en-garde';
import { describe, expect, it } from 'vitest';
import { errorsOf } from '../issues/failures.js';

const report = (codec, value) => reportPaths(errorsOf(codec, value));

describe('reportPaths', () => {
  it('says what was expected, where, and what came', () => {
    expect(report(eg.array(eg.object({ foo: eg.number })), [{ foo: 1 }, { foo: {} }])).toEqual([
      'Expecting number at [1].foo but instead got: {}',
    ]);
  });

  it('quotes a key that is not an identifier', () => {
    expect(report(t.array(t.type({ 'bar baz': t.string })), [{}])).toEqual([
      'Expecting string at [0]["bar baz"] but instead got: undefined',
    ]);
  });

  it('names no place at the root', () => {
    expect(report(eg.string, 1)).toEqual(['Expecting string but instead got: 1']);
  });

  it('gives one line for each mistake, unions included', () => {
    const Data = eg.object({ a: eg.literals('x', 'y'), b: eg.union([eg.string, eg.number]) });
    expect(report(Data, { a: 'z', b: null })).toEqual([
      'Expecting one of "x", "y" at a but instead got: "z"',
      'Expecting (string | number) at b but instead got: null',
    ]);
  });

  it('adds a custom message in brackets', () => {
    const Data = eg.tuple([eg.int.withMessage('ours'), withMessage(t.string, () => 'theirs')]);
    expect(report(Data, [null, 1])).toEqual([
      `Expecting ${eg.int.name} at [0] but instead got: null (ours)`,
      'Expecting string at [1] but instead got: 1 (theirs)',
    ]);
  });

  it('says when the list is cut', () => {
    expect(report(eg.array(eg.string).withLimits({ maxIssues: 2 }), [1, 2, 3])[2]).toBe(
      '… stopped after 2 issues, so this list is cut',
    );
  });
});

describe('a printed value', () => {
  const print = (value) => report(eg.never, value)[0].split('got: ')[1];
  const cycle = { list: [] };
  cycle.list.push(cycle);
  const shared = {};
  const explode = () => {
    throw new Error('called');
  };

  it.each([
    ['{"a":[1,"b",null],"c":{}}', { a: [1, 'b', null], c: {} }],
    ['[NaN,-Infinity,-0,10n,undefined,undefined]', [NaN, -Infinity, -0, 10n, undefined, ,]],
    ['[Symbol(a\\nb),[Function]]', [Symbol('a\nb'), explode]],
    ['[[Date 1970-01-01T00:00:00.000Z],[invalid Date]]', [new Date(0), new Date(NaN)]],
    ['[[Map],[Uint8Array],[Error]]', [new Map(), new Uint8Array(9), new Error('x')]],
    ['[BigInt]', 1n << 10_000_000n],
    ['{"list":[[Circular]]}', cycle],
    ['[{},{}]', [shared, shared]],
    ['{"toJSON":[Function]}', { toJSON: explode }],
    ['{"a":[Getter]}', Object.defineProperty({}, 'a', { get: explode, enumerable: true })],
    ['{"__proto__":1}', JSON.parse('{"__proto__":1}')],
    ['"\\n\\u001b[2J\\u009b\\u2028\\u202e"', '\n\u001b[2J\u009b\u2028\u202e'],
    [`"${'x'.repeat(60)}…"`, 'x'.repeat(61)],
    [`[${'0,'.repeat(40)}…]`, Array(1000).fill(0)],
  ])('reads %s', (text, value) => {
    expect(print(value)).toBe(text);
  });
});
