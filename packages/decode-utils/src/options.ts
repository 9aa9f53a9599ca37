import type { ParseJsonOptions } from 'util-en-garde/json';
import { requireFunction, requireLimit } from './arguments.js';
import type { FailureHandler } from './monitoring/handlers.js';

export const DEFAULT_MAX_BYTES = 134_217_728;

/**
 * The options of `decode`, `httpUtilDecode` and `decodeByStatus`. Every other reader takes them too.
 *
 * @example
 * const options: DecodeOptions = { maxBytes: 1_000_000, onFailure: console.error };
 */
export interface DecodeOptions {
  /** The largest body to read, in bytes after decompression. 128 MiB by default. */
  readonly maxBytes?: number | undefined;
  /** The options of `parseJson`: `strict`, `maxDepth` and `maxDigits`. */
  readonly json?: ParseJsonOptions | undefined;
  /** Hears of this call's failures, instead of the handlers of `onDecodeFailure`. */
  readonly onFailure?: FailureHandler | undefined;
}

export function requireOptions({ maxBytes, onFailure }: DecodeOptions): void {
  requireLimit('maxBytes', maxBytes);
  if (onFailure !== undefined) requireFunction('onFailure', onFailure);
}
