import { withFallback } from 'io-ts-types';
import { Codec, eg, t, typedArray } from 'util-en-garde';
import { expect, test } from 'vitest';
import { decoded, invalid, issues, Signup, valid } from './signup.js';

test('validate answers at once with the decoded value, or with the issues', () => {
  const { validate } = Signup['~standard'];
  expect(validate(valid)).toStrictEqual({ value: decoded });
  expect(validate(invalid)).toMatchObject({ issues });
});

test.each([
  eg.string,
  Signup,
  Signup.optional,
  new Codec(t.string),
  eg.lazy(() => Signup),
  typedArray(Int8Array),
])('codec %# names the version and the vendor', (codec) => {
  expect(codec['~standard']).toMatchObject({ version: 1, vendor: 'util-en-garde' });
  expect(codec['~standard'].validate(1).issues).toHaveLength(1);
});

test("a clone's interface follows the clone", () => {
  expect(eg.number['~standard'].validate('x').issues).toHaveLength(1);
  expect(withFallback(eg.number, 0)['~standard'].validate('x')).toEqual({ value: 0 });
});

test('validate returns a promise only if the codec holds an asynchronous check', async () => {
  const Name = eg.string.checkAsync(async () => undefined);
  for (const codec of [Name.optional, eg.lazy(() => Name).optional]) {
    await expect(codec['~standard'].validate(undefined)).resolves.toEqual({ value: undefined });
    await expect(codec['~standard'].validate(1)).resolves.toMatchObject({ issues: [{ path: [] }] });
  }
  expect(eg.lazy(() => eg.string)['~standard'].validate('a')).toEqual({ value: 'a' });
});
