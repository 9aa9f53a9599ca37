import { eg, type t } from 'util-en-garde';

/**
 * An envelope's `result_info`. Each endpoint sends some of these. A count that came as a string
 * is a number here, and what cannot be read is left out, so that it never costs the result.
 *
 * @example
 * const isLast = (info: ResultInfo) => info.page === info.total_pages;
 */
export interface ResultInfo {
  page?: number | null | undefined;
  per_page?: number | null | undefined;
  count?: number | null | undefined;
  total_count?: number | null | undefined;
  total_pages?: number | null | undefined;
  cursor?: string | null | undefined;
  cursors?:
    | { before?: string | null | undefined; after?: string | null | undefined }
    | null
    | undefined;
  next_page_token?: string | null | undefined;
}

/** Gives the value as its type has it, or `undefined`. */
type Reader = (value: unknown) => unknown;

const readCount: Reader = (value) => {
  if (typeof value === 'string' && /^\s*-?\d+(\.\d+)?\s*$/.test(value)) return Number(value);
  return typeof value === 'number' ? value : undefined;
};

const readCursor: Reader = (value) =>
  typeof value === 'string' ? value : Number.isSafeInteger(value) ? String(value) : undefined;

/** Reads the known keys of an object, and keeps the others. It copies only on change. */
function readObject(value: unknown, readers: Record<string, Reader>): unknown {
  if (typeof value !== 'object' || value === null || Array.isArray(value)) return undefined;
  let result = value as Record<string, unknown>;
  for (const [key, read] of Object.entries(readers)) {
    const mended = result[key] === null ? null : read(result[key]);
    if (Object.is(mended, result[key])) continue;
    result = { ...result, [key]: mended };
    if (mended === undefined) delete result[key];
  }
  return result;
}

const READERS: Record<keyof ResultInfo, Reader> = {
  page: readCount,
  per_page: readCount,
  count: readCount,
  total_count: readCount,
  total_pages: readCount,
  cursor: readCursor,
  cursors: (value) => readObject(value, { before: readCursor, after: readCursor }),
  next_page_token: readCursor,
};

export function readInfo(value: unknown): ResultInfo | null | undefined {
  return value === null ? null : (readObject(value, READERS) as ResultInfo | undefined);
}

export function resultInfoCodec(): t.Mixed {
  const count = eg.number.nullish;
  const cursor = eg.string.nullish;
  const cursors = eg.object({ before: cursor, after: cursor }).nullish;
  const counts = { page: count, per_page: count, count, total_count: count, total_pages: count };
  const Info = eg.object({ ...counts, cursor, cursors, next_page_token: cursor }, 'ResultInfo');
  const functions = { decode: readInfo, encode: (info: unknown) => info };
  return eg.convert(eg.unknown, Info.nullish, functions, 'ResultInfo').optional;
}
