import { withMessage } from 'io-ts-types';
import { eg, reportStructure, t } from 'util-en-garde';
import { describe, expect, it } from 'vitest';
import { always, errorsOf } from '../issues/failures.js';

const report = (codec, value, options) => reportStructure(errorsOf(codec, value), options);

describe('reportStructure', () => {
  it('mirrors the data', () => {
    const Data = eg.object({ name: eg.string, nested: eg.object({ property: eg.string }) });
    expect(report(Data, { nested: { property: 1 } })).toStrictEqual({
      name: 'Expecting "string".',
      nested: { property: 'Expecting "string".' },
    });
  });

  it('gives one string when the root is wrong', () => {
    expect(report(t.type({}, 'Person'), null)).toBe('Expecting "Person".');
  });

  it('names only the wrong items of an array, however far along they are', () => {
    const list = [...Array(5000).fill('a'), 1];
    expect(JSON.stringify(report(eg.array(eg.string), list))).toBe(
      JSON.stringify({ 5000: 'Expecting "string".' }),
    );
  });

  it('writes literals as they are', () => {
    const Data = eg.object({ a: eg.literals('x', 1), b: eg.literal('x'), c: eg.literal(1) });
    for (const value of [{}, { a: 0, b: 0, c: 0 }]) {
      expect(report(Data, value)).toEqual({
        a: 'Expecting one of "x", 1.',
        b: 'Expecting "x".',
        c: 'Expecting 1.',
      });
    }
  });

  it('puts a custom message in place of the default', () => {
    const Data = eg.object({
      a: eg.string.withMessage('ours'),
      b: withMessage(t.string, () => 'theirs'),
    });
    expect(report(eg.exactStrict(Data), { c: 1 })).toEqual({
      a: 'ours',
      b: 'theirs',
      c: 'unknown key',
    });
  });

  it('joins the messages of one value, each once', () => {
    const checks = ['one', 'two', 'one'].map((message) => always('x', { message }));
    expect(report(eg.string.check(...checks), '')).toBe('one; two');
  });

  it("keeps a value's own message under the empty key when it has wrong children too", () => {
    const Form = eg.object({ a: eg.string }).checkFields([], always('x', { message: 'whole' }));
    expect(report(Form, {})).toEqual({ a: 'Expecting "string".', '': 'whole' });
  });

  it('asks the message option first, and keeps its own where that returns undefined', () => {
    const Data = eg.object({ a: eg.string.withMessage('ours'), b: eg.string });
    const message = ({ code, path }) => (code === 'missing' ? `${path[0]} manque` : undefined);
    expect(report(Data, { b: 1 }, { message })).toEqual({
      a: 'a manque',
      b: 'Expecting "string".',
    });
  });
});
