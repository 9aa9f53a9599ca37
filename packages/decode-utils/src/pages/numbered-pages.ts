import type { ResultInfo } from '../envelope/result-info.js';
import type { BodyError } from '../errors/body-error.js';
import { type Page, repeated, type Turn } from './turn.js';

/** Endpoints that do not count send 0 or -1. */
const known = (count: number | null | undefined): number | undefined =>
  count && count > 0 ? count : undefined;

/** Follows a list by page number, as far as its totals and the sizes of its pages suggest. */
export class NumberedPages {
  readonly #ignoresCursors: boolean;
  #previousDigest: string | undefined;
  #itemCount = 0;
  #largestSize = 0;
  #totalPages: number | undefined;
  #totalCount: number | undefined;
  /** Whether the last page looked like the end, and the next was asked for only to be sure. */
  #isMakingSure = false;
  /** 1 for a list whose first page is page 0. */
  #shift = 0;

  constructor({ ignoresCursors }: { ignoresCursors: boolean }) {
    this.#ignoresCursors = ignoresCursors;
  }

  /** `page` is the answer to the page number `asked`, or to the first request. */
  turn(asked: number | undefined, page: Page, info: ResultInfo | null | undefined): Turn {
    const isSame = page.digest === this.#previousDigest;
    // Page 1 is asked for only after a page 0, which may have meant just that none was given.
    if (asked === 1 && isSame) return { isRepeat: true, next: { page: 2 } };
    if (asked === 1) this.#shift = 1;
    const error = this.#findRepeat(asked, page, info ?? {});
    if (error) return isSame && this.#isMakingSure ? { isRepeat: true } : { isRepeat: true, error };

    this.#previousDigest = page.digest;
    this.#itemCount += page.size;
    this.#totalPages = known(info?.total_pages) ?? this.#totalPages;
    this.#totalCount = known(info?.total_count) ?? this.#totalCount;
    // The caller's own parameters may have started the list at a later page.
    const number = asked ?? Math.ceil(known(info?.page) ?? 1);
    const outlook = this.#outlook(number + this.#shift, page, info);
    this.#largestSize = Math.max(this.#largestSize, page.size);
    this.#isMakingSure = outlook === 'doubtful';
    if (outlook === 'end') return {};
    return { next: { page: asked === undefined && info?.page === 0 ? 1 : number + 1 } };
  }

  #findRepeat(asked: number | undefined, page: Page, info: ResultInfo): BodyError | undefined {
    if (asked === undefined || page.size === 0) return undefined;
    const number = known(info.page);
    if (number && number !== asked) {
      return repeated(page, `is another page than page ${asked}, which was asked for`);
    }
    // With its number confirmed and an end in sight, a page may well equal the one before.
    const isSure = number && (known(info.total_pages) || known(info.total_count));
    if (page.digest !== this.#previousDigest || (isSure && !this.#isMakingSure)) return undefined;
    const advice = number ? '' : " If the list has no page numbers, pass by: 'cursor'";
    return repeated(page, 'repeats the page before it', advice);
  }

  /** Whether another page follows this one. */
  #outlook(
    number: number,
    page: Page,
    info: ResultInfo | null | undefined,
  ): 'more' | 'doubtful' | 'end' {
    const { size } = page;
    const perPage = known(info?.per_page) ?? this.#largestSize;
    const isShort = size < perPage;
    const hasEmptyCursor = !this.#ignoresCursors && showsCursors(info ?? {});
    const more = hasEmptyCursor ? 'doubtful' : 'more';

    if (this.#totalPages && number < this.#totalPages) return more;
    if (size === 0) return 'end';
    if (this.#totalPages) {
      // A full last page is not the last if the other total says so.
      const isContradicted = perPage && !isShort && number * perPage < (this.#totalCount ?? 0);
      return isContradicted || number > this.#totalPages ? 'doubtful' : 'end';
    }
    if (this.#totalCount) {
      if (this.#itemCount < this.#totalCount) return more;
      return this.#itemCount > this.#totalCount ? 'doubtful' : 'end';
    }
    if (known(info?.page)) return more;
    if (hasEmptyCursor || (!info && !page.info)) return 'end';
    const isOdd = !info || Object.keys(info).length < Object.keys(Object(page.info)).length;
    const isUnfilled = [info?.page, info?.per_page, info?.count].some((n) => (n ?? 1) <= 0);
    return isShort || isOdd || isUnfilled ? 'doubtful' : 'more';
  }
}

/** Whether a page that has no cursor shows that it could have had one. */
function showsCursors({ cursor, cursors, next_page_token }: ResultInfo): boolean {
  return cursor !== undefined || next_page_token !== undefined || Boolean(cursors);
}
