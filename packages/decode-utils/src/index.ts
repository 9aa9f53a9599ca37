export { decode, decodeByStatus, httpUtilDecode } from './decode.js';
export type { DecodeOptions } from './options.js';
export type { HttpResponse } from './replies/types.js';
export type { Decoded, Schema } from './schema.js';

export type { ApiMessage } from './envelope/messages.js';
export { getResult, resultOf, type ResultInfo } from './envelope/result-of.js';

export { ApiError } from './errors/api-error.js';
export { BodyError } from './errors/body-error.js';
export { HttpError } from './errors/http-error.js';
export type { ProblemDetails } from './errors/problem.js';
export { ResponseDecodeError } from './errors/response-decode-error.js';

export { type FailureHandler, onDecodeFailure } from './monitoring/handlers.js';
export { sentryReporter } from './monitoring/sentry.js';

export { decodeLines, type DecodeLinesOptions } from './streams/decode-lines.js';
export type { PageQuery } from './streams/pager.js';
export { paginate } from './streams/paginate.js';
