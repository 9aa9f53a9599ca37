import { eg, minLength, reportFields } from 'util-en-garde';
import { describe, expect, it } from 'vitest';
import { always, errorsOf } from '../issues/failures.js';

const report = (codec, value, options) => reportFields(errorsOf(codec, value), options);

describe('reportFields', () => {
  it('lists the messages of each path', () => {
    const Price = eg.number.check(always('a', { message: 'one' }), always('b', { message: 'two' }));
    const Order = eg.object({ items: eg.array(eg.object({ price: Price })) });
    expect(report(Order, { items: [{ price: 1 }, {}] })).toStrictEqual({
      'items[0].price': ['one', 'two'],
      'items[1].price': ['missing, expected number'],
    });
  });

  it('uses the empty key for the form as a whole', () => {
    expect(report(eg.object({}, 'Form'), null)).toEqual({ '': ['expected Form, received null'] });
  });

  it('keeps apart the keys that look like paths', () => {
    const Data = eg.object({ 'a.b': eg.string, a: eg.object({ b: eg.string }), '': eg.string });
    expect(Object.keys(report(Data, { a: {} }))).toEqual(['["a.b"]', 'a.b', '[""]']);
  });

  it('says once what withMessage gives to several checks', () => {
    const Password = eg.string.check(always('a'), always('b')).withMessage('too weak');
    expect(report(Password, '')).toEqual({ '': ['too weak'] });
  });

  it('translates by code and details, and keeps its own message where there is no translation', () => {
    const Form = eg.object({ name: eg.string.check(minLength(3)), age: eg.number });
    const message = ({ code, details }) =>
      code === 'min_length' ? `\u2068${details.minLength}\u2069 caractères au moins` : undefined;
    expect(report(Form, { name: '' }, { message })).toEqual({
      name: ['\u20683\u2069 caractères au moins'],
      age: ['missing, expected number'],
    });
  });
});
