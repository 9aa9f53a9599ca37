import { eg, type t } from 'util-en-garde';
import { judge } from '../body/verdict.js';
import { ResponseDecodeError } from '../errors/response-decode-error.js';
import type { DecodeOptions } from '../options.js';
import { decodeContent, fail } from '../pipeline.js';
import type { Content, Reply } from '../replies/types.js';
import { isCodec, type Schema } from '../schemas/schema.js';

/** As many as a codec lists. */
const MOST_ERRORS = 1000;

export type PageDecoder = (content: Content, reply: Reply) => Promise<unknown[]>;

/** Decodes the list at `path` of a page. `wrap` makes the page's codec from the list's. */
export function pageDecoder(
  item: Schema,
  path: readonly string[],
  wrap: (list: ReturnType<typeof eg.array<t.Mixed>>) => t.Any,
  options: DecodeOptions,
): PageDecoder {
  // A Standard Schema may be asynchronous, so it cannot run inside a codec.
  const Page = wrap(eg.array(isCodec(item) ? item : eg.unknown));

  return async (content, reply) => {
    const page = await decodeContent(content, reply, Page, options);
    const list: unknown[] = path.reduce((holder, key) => holder?.[key], page) ?? [];
    if (isCodec(item)) return list;

    const items: unknown[] = [];
    const errors: t.Errors = [];
    for (const [index, value] of list.entries()) {
      const verdict = await judge(item, { value }, { ...reply, path: [...path, index] }, undefined);
      if (!verdict.error) items.push(verdict.value);
      else if (verdict.error instanceof ResponseDecodeError) errors.push(...verdict.error.errors);
      if (errors.length >= MOST_ERRORS) break;
    }
    return items.length < list.length
      ? fail(new ResponseDecodeError(reply, errors), options)
      : items;
  };
}
