import { EnGardeAssertionError, isLeft, type t, toIssues } from 'util-en-garde';

/** The errors of a decode that must fail. */
export function errorsOf(codec: t.Any, value: unknown) {
  const result = codec.decode(value);
  if (isLeft(result)) return result.left;
  throw new Error(`${codec.name} accepted the value`);
}

export const issuesOf = (codec: t.Any, value: unknown) => toIssues(errorsOf(codec, value));

export const errorOf = (codec: t.Any, value: unknown) =>
  new EnGardeAssertionError(errorsOf(codec, value));

/** Each issue as its code followed by its path. */
export const codesOf = (codec: t.Any, value: unknown) =>
  issuesOf(codec, value).map(({ code, path }) => [code, ...path]);

export const messagesOf = (codec: t.Any, value: unknown) =>
  issuesOf(codec, value).map(({ message }) => message);

/** A check that always finds this problem. */
export const always =
  (code: string, fields = {}) =>
  () => ({ code, ...fields });

/** What `assertDecode` throws. */
export function thrownBy(codec, value) {
  try {
    codec.assertDecode(value);
  } catch (error) {
    return error;
  }
  throw new Error('Nothing was thrown');
}
