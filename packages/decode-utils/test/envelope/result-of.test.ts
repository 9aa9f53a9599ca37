import axios from 'axios';
import { decode, getResult, httpUtilDecode, resultOf } from 'decode-utils';
import guards from 'en-garde-guards';
import { DateFromISOString, eg } from 'util-en-garde';
import { expect, it } from 'vitest';
import { failureOf } from '../fixtures/outcomes.js';
import { ada, Person } from '../fixtures/people.js';
import { fetchBody, serveBody } from '../fixtures/server.js';

const envelope = { success: true, result: ada, errors: [], messages: [] };

it.each([fetch, axios.get])('takes the result out of an envelope', async (get) => {
  const response = get(await serveBody(envelope));
  expect(await response.then(httpUtilDecode(resultOf(Person))).then(getResult)).toEqual(ada);
});

it.each([{}, { errors: null, messages: null }])('decodes the lists of %o to []', (lists) => {
  expect(resultOf(Person).assertDecode({ success: true, result: ada, ...lists })).toEqual(envelope);
});

it('keeps all that an entry holds, and makes an object of a string', () => {
  const entry = {
    code: 1000,
    message: 'Deprecated',
    documentation_url: 'https://example.com/docs',
    source: { pointer: '/name' },
    error_chain: [{ message: 'Inner', code: null, error_chain: [{ code: 'E1', message: 'Last' }] }],
    type: null,
  };
  const { messages } = resultOf(Person).assertDecode({ ...envelope, messages: ['Hello', entry] });
  expect(messages).toEqual([{ message: 'Hello' }, entry]);
});

it('keeps a bigint in the result exact', async () => {
  const response = fetchBody('{"result":9007199254740993,"success":true,"errors":null}');
  expect(await response.then(decode(resultOf(eg.bigint))).then(getResult)).toBe(9007199254740993n);
});

it('encodes what it decoded', () => {
  const Dated = resultOf(DateFromISOString);
  const wire = {
    ...envelope,
    result: '2024-01-01T00:00:00.000Z',
    messages: [{ code: 1, message: 'Hello' }],
    result_info: { page: 1, cursors: { after: 'a' } },
  };
  const decoded = Dated.assertDecode(wire);
  expect(Dated.is(decoded)).toBe(true);
  expect(Dated.encode(decoded)).toEqual(wire);
});

it.each([Person, guards.object({ firstName: guards.string })])(
  'gives one issue for a wrong result',
  async (schema) => {
    const response = fetchBody({ ...envelope, result: { firstName: 1 } });
    const error = await failureOf(response.then(decode(resultOf(schema))));
    expect(error.issues).toMatchObject([{ path: ['result', 'firstName'] }]);
  },
);

it.each([
  [
    { count: '3', page: ' 1 ', cursor: 42 },
    { count: 3, page: 1, cursor: '42' },
  ],
  [{ count: 'many', per_page: {}, cursor: false, other: 1 }, { other: 1 }],
  [{ cursors: [], total_pages: null }, { total_pages: null }],
  [{ cursors: { after: 7, before: [] } }, { cursors: { after: '7' } }],
  [[], undefined],
  ['none', undefined],
  [null, null],
])('keeps the result when result_info is %j', (sent, info) => {
  const decoded = resultOf(Person).assertDecode({ ...envelope, result_info: sent });
  expect(decoded).toStrictEqual({ ...envelope, result_info: info });
  expect(resultOf(Person).is(decoded)).toBe(true);
});

it('refuses a failed envelope when it is used as a plain codec', () => {
  const result = resultOf(Person).safeDecode({ ...envelope, success: false });
  expect(result.issues).toMatchObject([{ path: ['success'], code: 'literal' }]);
});
