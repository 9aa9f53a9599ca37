import { eg } from 'util-en-garde';
import { parseJson, RawJson, stringifyJson } from 'util-en-garde/json';
import type { ResultInfo } from '../envelope/result-of.js';
import { BodyError } from '../errors/body-error.js';
import type { Content, Origin } from '../replies/types.js';

/**
 * What `paginate` asks for: `{}` first, then `{ page }` or `{ cursor }`.
 *
 * @example
 * import axios from 'axios';
 * const listZones = (query: PageQuery) => axios.get('/zones', { params: query });
 */
export interface PageQuery {
  readonly page?: number;
  readonly cursor?: string;
}

export interface Page {
  readonly origin: Origin;
  readonly content: Content;
  readonly info: ResultInfo | null | undefined;
  /** How many items it holds. */
  readonly size: number;
}

/** Works out the query for each next page, and sees when a list goes in circles. */
export class Pager {
  readonly #cursors = new Set<string>();
  #itemCount = 0;
  #previousResult: unknown;

  /** The query after `query`, whose answer was `page`, or `undefined` at the end of the list. */
  next(query: PageQuery, page: Page): PageQuery | undefined {
    const { info } = page;
    const cursor = info?.cursor || info?.cursors?.after;
    if (cursor) return this.#follow(cursor, page);
    if (query.cursor !== undefined) return undefined;
    if (query.page === undefined && (!info || isLastOfCursors(info))) return undefined;

    this.#requireProgress(query.page, page);
    this.#itemCount += page.size;
    if (!info || isLastOfCursors(info)) return undefined;
    // The caller's own parameters may have started the list at a later page.
    const number = query.page ?? (info.page || 1);
    // Endpoints that do not count send totals of 0.
    const hasMore = info.total_pages
      ? number < info.total_pages
      : page.size > 0 && this.#itemCount < (info.total_count || Infinity);
    return hasMore ? { page: number + 1 } : undefined;
  }

  #follow(cursor: string, { origin }: Page): PageQuery {
    if (this.#cursors.has(cursor)) throw repeated(origin, 'repeats an earlier cursor');
    this.#cursors.add(cursor);
    return { cursor };
  }

  #requireProgress(asked: number | undefined, { origin, content, info, size }: Page): void {
    if (size === 0) return;
    if (asked !== undefined && info?.page && info.page !== asked) {
      throw repeated(origin, `is another page than page ${asked}, which was asked for`);
    }
    // With its number confirmed and an end in sight, a page may well equal the one before.
    if (info?.page && (info.total_pages || info.total_count)) return;
    const result = rawResult(content);
    if (result === this.#previousResult) throw repeated(origin, 'repeats the page before it');
    this.#previousResult = result;
  }
}

function isLastOfCursors({ cursor, cursors, page, total_pages, total_count }: ResultInfo): boolean {
  if (cursor === '' || cursors?.after === '') return true;
  return (cursor === null || Boolean(cursors)) && !page && !total_pages && !total_count;
}

/** The result as it was sent. Decoded items may be equal only because the codec drops their ids. */
function rawResult(content: Content): unknown {
  if ('value' in content) return stringifyJson(eg.unknown, Object(content.value).result);
  return parseJson(eg.object({ result: RawJson }), content.text, { maxDepth: Infinity }).result;
}

function repeated(origin: Origin, what: string): BodyError {
  return new BodyError(origin, 'repeated_page', `${what}. Does the query reach the server?`);
}
