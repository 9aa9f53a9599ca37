import { eg } from 'util-en-garde';
import { RawJson, safeParseJson } from 'util-en-garde/json';
import type { Content } from '../replies/types.js';

/** Where the classes of Cloudflare's own client look, when `result` is not the list itself. */
const USUAL_KEYS = ['items', 'instances'];

const Raw = /* @__PURE__ */ eg.object({
  result: RawJson.optional,
  result_info: eg.unknown.optional,
});

/** What an envelope shows before it is decoded. */
export interface PageFacts {
  /** The key inside `result` that holds the list, if `result` is an object. */
  readonly key: string | undefined;
  /** Whether that key may be absent, which is how some endpoints send an empty list. */
  readonly mayLackKey: boolean;
  /** `result_info` as it came. */
  readonly info: unknown;
  /** Of the result as it was sent: decoded items may be equal only because a codec drops ids. */
  readonly digest: string;
}

export function factsOf(content: Content, items: string | undefined): PageFacts {
  const { text, info } = rawParts(content);
  const digest = digestOf(text);
  if (!text.startsWith('{')) {
    const isList = text.startsWith('[');
    return { key: isList ? undefined : items, mayLackKey: false, info, digest };
  }
  const result: Record<string, unknown> = JSON.parse(text);
  const isEmpty = Object.keys(result).length === 0;
  const key = items ?? USUAL_KEYS.find((usual) => usual in result || isEmpty);
  // A list under another key means that `items` is wrong, which must not pass for an empty list.
  const mayLackKey = !Object.values(result).some((part) => Array.isArray(part) && part.length > 0);
  const { next_page_token } = result;
  const withToken = next_page_token === undefined ? info : { next_page_token, ...Object(info) };
  return { key, mayLackKey, info: withToken, digest };
}

/** A body that is no envelope has none, and decoding it will say why. */
function rawParts(content: Content): { text: string; info: unknown } {
  if ('value' in content) {
    const { result = null, result_info } = Object(content.value);
    return { text: JSON.stringify(result, withBigInts), info: result_info };
  }
  const parsed = safeParseJson(Raw, content.text, { maxDepth: Infinity });
  const { result = 'null', result_info } = parsed.success ? parsed.value : {};
  return { text: result, info: result_info };
}

/** A client's own parser may have made bigints. */
function withBigInts(_key: string, value: unknown): unknown {
  return typeof value === 'bigint' ? String(value) : value;
}

/** Two 32-bit hashes and the length, so that a long list's pages need not be kept. */
function digestOf(text: string): string {
  let [first, second] = [0x811c9dc5, 5381];
  for (let at = 0; at < text.length; at++) {
    first = Math.imul(first ^ text.charCodeAt(at), 0x01000193);
    second = (Math.imul(second, 33) + text.charCodeAt(at)) | 0;
  }
  return `${text.length} ${first} ${second}`;
}
