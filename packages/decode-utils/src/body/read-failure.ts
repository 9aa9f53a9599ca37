import { BodyError } from '../errors/body-error.js';
import type { Origin } from '../replies/types.js';

const DECOMPRESSION = /^(Z_|ZSTD_|ERR__ERROR|ERR_BROTLI|ERR_ZLIB|ZlibError|Brotli|Zstd)/;

// Of sockets, TLS, HTTP parsers and streams: in Node, undici and Bun.
const TRANSFER =
  /^(ECONN|EPIPE$|EPROTO$|E(HOST|NET)[A-Z]+$|HPE_|ERR_(SSL|HTTP2|STREAM|SOCKET)_|UND_ERR_|Connection)/;

function codeOf(error: any): string {
  return String(error?.cause?.code ?? error?.code);
}

/** Whether the client's own time-out or size limit ended the read. */
export function isClientLimit(error: any): boolean {
  return (
    /TIME_?D?OUT|EXCEEDED_MAX_SIZE/.test(codeOf(error)) || // Node and undici
    (error?.name === 'FetchError' && /^(body-timeout|max-size)$/.test(error.type)) ||
    (error?.isAxiosError === true && /maxContentLength|timeout/.test(error.message))
  );
}

/**
 * Only a failure of the transfer is ours to explain. An abort may carry any reason at all, so
 * whatever is not known as such a failure is left as it is.
 */
export function explain(error: any, origin: Origin): unknown {
  if (isClientLimit(error) || /^(Abort|Canceled|Timeout)Error$/.test(error?.name)) return error;
  const code = codeOf(error);
  const isTransferFailure =
    TRANSFER.test(code) ||
    DECOMPRESSION.test(code) ||
    error?.name === 'TypeError' || // The Fetch standard's network error
    error?.name === 'HTTPParserError' || // undici
    error?.name === 'FetchError' || // node-fetch
    error?.message === 'Network connection lost.'; // workerd
  if (!isTransferFailure) return error;
  // The error is not kept as the cause, since HTTP parsers put raw bytes in it.
  const detail = /^[A-Z]\w*$/.test(code) ? ` (${code})` : '';
  const what = DECOMPRESSION.test(code) ? 'could not be decompressed' : 'was cut off';
  return new BodyError(origin, 'cut_off', what + detail);
}
