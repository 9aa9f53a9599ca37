import { eg, isLeft } from 'util-en-garde';
import { refusal } from '../body/verdict.js';
import { readInfo } from '../envelope/result-info.js';
import { NumberedPages } from './numbered-pages.js';
import { type Page, type PageQuery, repeated, type Turn } from './turn.js';

const CURSORS = [
  { path: ['cursor'], parameter: 'cursor' },
  { path: ['cursors', 'after'], parameter: 'cursor' },
  { path: ['next_page_token'], parameter: 'page_token' },
] as const;

const valueAt = (info: unknown, path: readonly string[]): unknown =>
  path.reduce((holder, key) => Object(holder)[key], info);

/** Works out the query for each next page, and sees when a list goes in circles. */
export class Pager {
  readonly #by: 'page' | 'cursor' | undefined;
  readonly #numbers: NumberedPages;
  /** The digest of the page that gave each cursor. */
  readonly #cursors = new Map<string, string>();

  constructor(by: 'page' | 'cursor' | undefined) {
    this.#by = by;
    this.#numbers = new NumberedPages({ ignoresCursors: by === 'page' });
  }

  /** `page` is the answer to `query`. */
  turn(query: PageQuery, page: Page): Turn {
    const info = readInfo(page.info);
    if (this.#by === 'page') return this.#numbers.turn(query.page, page, info ?? {});
    const byCursor = this.#follow(page, info);
    if (byCursor) return byCursor;
    const hasCursors = this.#by === 'cursor' || this.#cursors.size > 0;
    const turn = hasCursors ? {} : this.#numbers.turn(query.page, page, info);
    // Where page numbers lead on, a cursor that cannot be read is not needed.
    const hasNumbers = !hasCursors && Boolean(info?.page || info?.total_pages);
    return hasNumbers || turn.isRepeat ? turn : (refuseOddCursor(page) ?? turn);
  }

  #follow(page: Page, info: unknown): Turn | undefined {
    for (const { path, parameter } of CURSORS) {
      const cursor = valueAt(info, path);
      // The number 0 is no cursor, though it has become a string.
      if (typeof cursor !== 'string' || !valueAt(page.info, path)) continue;
      const earlier = this.#cursors.get(cursor);
      this.#cursors.set(cursor, page.digest);
      if (earlier === undefined) return { next: { [parameter]: cursor } };
      const error = repeated(page, 'repeats an earlier cursor');
      return { isRepeat: earlier === page.digest, error };
    }
    return undefined;
  }
}

/** A cursor that cannot be sent back must not pass for the end of the list. */
function refuseOddCursor({ info, origin }: Page): Turn | undefined {
  for (const { path } of CURSORS) {
    const sent = valueAt(info, path);
    const isEmpty = !sent || (typeof sent === 'object' && Object.keys(sent).length === 0);
    const result = eg.string.decode(sent);
    if (isEmpty || !isLeft(result)) continue;
    return { error: refusal(result.left, { ...origin, path: ['result_info', ...path] }) };
  }
  return undefined;
}
