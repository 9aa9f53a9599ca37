import { BodyError } from '../errors/body-error.js';
import type { ResponseDecodeError } from '../errors/response-decode-error.js';
import type { Origin } from '../replies/types.js';
import type { PageFacts } from './page-facts.js';

/**
 * What `paginate` asks for: `{}` first, then `{ page }`, `{ cursor }` or `{ page_token }`.
 *
 * @example
 * import axios from 'axios';
 * const listZones = (query: PageQuery) => axios.get('/zones', { params: query });
 */
export interface PageQuery {
  readonly page?: number;
  readonly cursor?: string;
  readonly page_token?: string;
}

export interface Page extends PageFacts {
  readonly origin: Origin;
  /** How many items it holds. */
  readonly size: number;
}

/** What to do with a page, and then. With neither `next` nor `error`, the list has ended. */
export interface Turn {
  /** Whether its items have been given already. */
  readonly isRepeat?: boolean;
  readonly next?: PageQuery;
  readonly error?: BodyError | ResponseDecodeError;
}

export function repeated({ origin }: Page, what: string, advice = ''): BodyError {
  return new BodyError(
    origin,
    'repeated_page',
    `${what}. Does the query reach the server?${advice}`,
  );
}
