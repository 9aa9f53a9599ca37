import { gzipSync } from 'node:zlib';
import { decode } from 'decode-utils';
import { eg } from 'util-en-garde';
import { expect, it } from 'vitest';
import { z } from 'zod';
import { failureOf } from '../fixtures/outcomes.js';
import { ada, Person } from '../fixtures/people.js';
import { fetchBody, serveBody } from '../fixtures/server.js';

it.each([
  ['a 204', '', 204, {}],
  ['a 200', '', 200, {}],
  ['white space', ' \r\n', 200, {}],
  ['a lone byte-order mark', '\uFEFF', 200, {}],
  ['gzip of nothing', gzipSync(''), 200, { 'content-encoding': 'gzip' }],
])('decodes the empty body of %s as undefined', async (_, body, status, headers) => {
  for (const schema of [Person.optional, z.undefined()]) {
    expect(await fetchBody(body, status, headers).then(decode(schema))).toBeUndefined();
  }
});

it('goes by the bytes, and not by content-length', async () => {
  const url = await serveBody('{}', 200, { 'content-length': 2 });
  expect(await fetch(url, { method: 'HEAD' }).then(decode(eg.undefined))).toBeUndefined();
  const rewritten = Response.json(ada, { headers: { 'content-length': '0' } });
  expect(await decode(Person)(rewritten)).toEqual(ada);
});

it('goes by the bytes, and not by the status', async () => {
  expect(await decode(Person)({ status: 204, text: JSON.stringify(ada) })).toEqual(ada);
});

it('says that the body was empty when the codec wanted more', async () => {
  const error = await failureOf(fetchBody('').then(decode(Person)));
  expect(error.name).toBe('ResponseDecodeError');
  expect(error.message).toContain('Person has 1 issue in the empty body of the 200 response');
  expect((await failureOf(fetchBody('null').then(decode(Person)))).message).not.toContain('empty');
});

it.each(['text/html', 'text/plain', 'application/octet-stream', ''])(
  'reads JSON that is labelled "%s"',
  async (type) => {
    expect(await fetchBody(ada, 200, { 'content-type': type }).then(decode(Person))).toEqual(ada);
  },
);
