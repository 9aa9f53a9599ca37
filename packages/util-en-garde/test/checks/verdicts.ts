import type { Issue, SafeDecodeResult } from 'util-en-garde';

interface Decoder {
  safeDecode(value: unknown): SafeDecodeResult<unknown>;
}

export function issuesFor(codec: Decoder, value: unknown): Issue[] {
  const result = codec.safeDecode(value);
  return result.success ? [] : result.issues;
}

export function messagesFor(codec: Decoder, value: unknown): string[] {
  return issuesFor(codec, value).map(({ message }) => message);
}

/** Those of the values that the codec decodes. */
export function accepted<Value>(codec: Decoder, values: readonly Value[]): Value[] {
  return values.filter((value) => codec.safeDecode(value).success);
}
