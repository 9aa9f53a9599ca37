export { decode, decodeByStatus, httpUtilDecode } from './decode.js';
export type { DecodeOptions } from './options.js';
export type { ClientResponse, HttpResponse } from './replies/types.js';
export type { Decoded, Schema } from './schemas/schema.js';

export type { ApiMessage } from './envelope/messages.js';
export type { ResultInfo } from './envelope/result-info.js';
export { getResult, resultOf } from './envelope/result-of.js';

export { ApiError } from './errors/api-error.js';
export { BodyError } from './errors/body-error.js';
export { HttpError } from './errors/http-error.js';
export { LinkError } from './errors/link-error.js';
export type { ProblemDetails } from './errors/problem.js';
export { ResponseDecodeError } from './errors/response-decode-error.js';

export { type FailureHandler, onDecodeFailure } from './monitoring/handlers.js';
export { sentryReporter } from './monitoring/sentry.js';

export { paginateLinks, type PaginateLinksOptions } from './pages/paginate-links.js';
export { paginate, type PaginateOptions } from './pages/paginate.js';
export type { PageQuery } from './pages/turn.js';

export { decodeEvents, type DecodeEventsOptions } from './streams/events/decode-events.js';
export { decodeItems, type DecodeItemsOptions } from './streams/items/decode-items.js';
export { decodeLines, type DecodeLinesOptions } from './streams/lines/decode-lines.js';
