import { decode } from 'decode-utils';
import guards from 'en-garde-guards';
import { t } from 'util-en-garde';
import * as v from 'valibot';
import { describe, expect, it, vi } from 'vitest';
import { z } from 'zod';
import { failureOf } from '../fixtures/outcomes.js';
import { ada } from '../fixtures/people.js';
import { fetchBody } from '../fixtures/server.js';

const schemas = Object.entries({
  'io-ts': t.array(t.type({ firstName: t.string, age: t.number })),
  guards: guards.array(guards.object({ firstName: guards.string, age: guards.number })),
  zod: z.array(z.object({ firstName: z.string(), age: z.number() })),
  valibot: v.array(v.object({ firstName: v.string(), age: v.number() })),
  'asynchronous valibot': v.arrayAsync(v.objectAsync({ firstName: v.string(), age: v.number() })),
});

describe.each(schemas)('a schema of %s', (_, People) => {
  it('decodes a body', async () => {
    expect(await fetchBody([ada]).then(decode(People))).toEqual([ada]);
  });

  it('gives issues with the path of the data, and a fingerprint blind to indices', async () => {
    const wrong = { ...ada, age: 'old' };
    const first = await failureOf(fetchBody([wrong]).then(decode(People)));
    const second = await failureOf(fetchBody([ada, wrong]).then(decode(People)));
    expect(second.name).toBe('ResponseDecodeError');
    expect(second.issues).toMatchObject([{ path: [1, 'age'], received: 'string' }]);
    expect(second.message).toMatch(/\[1\]\.age: .*expected number/i);
    expect(second.fingerprint).toBe(first.fingerprint);
  });

  it('is not asked about a body that is not JSON', async () => {
    const error = await failureOf(fetchBody('[1,]').then(decode(People)));
    expect(error).toMatchObject({ name: 'BodyError', reason: 'not_json' });
  });
});

it('resolves to what a Standard Schema makes of the body', async () => {
  const Length = z.string().transform(async (text) => text.length);
  expect(await fetchBody('"four"').then(decode(Length))).toBe(4);
});

it('runs an asynchronous rule once, and keeps its message', async () => {
  const isFree = vi.fn<() => Promise<boolean>>(async () => false);
  const Name = v.pipeAsync(v.string(), v.checkAsync(isFree, 'is taken'));
  const error = await failureOf(fetchBody('"a"').then(decode(Name)));
  expect(error.issues).toMatchObject([{ code: 'custom', message: 'is taken' }]);
  expect(isFree).toHaveBeenCalledOnce();
});

it('says what to do when it is given something other than a schema', async () => {
  expect(() => decode(undefined)).toThrow('Expected a codec or a Standard Schema');
  expect(() => decode(Array.isArray)).toThrow('eg.fromGuard');
  await expect(fetchBody(ada).then(decode)).rejects.toThrow('.then(decode(codec))');
});
