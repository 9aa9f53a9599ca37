import { utf8Length } from '../../text/utf8.js';
import type { Source } from '../download.js';
import { alreadyRead, destroy, openBytes } from '../sources.js';
import type { Adapted, AxiosResponse, Head } from '../types.js';

export function fromAxios(response: AxiosResponse): Adapted {
  const { data, config, request } = response;
  return {
    // Where the Node, XHR and fetch adapters keep it.
    url: request?.res?.responseUrl ?? request?.responseURL ?? request?.url ?? config?.url,
    redirected: request?._redirectable?._redirectCount > 0,
    open(head) {
      if (isDisturbed(data)) throw alreadyRead(head);
      const bytes = openBytes(data, head, (source) => hangingUp(source, request?.res));
      if (bytes) return bytes;
      // With these types, null is not JSON's but the lack of a body.
      const wantsBytes = /^(stream|arraybuffer|blob)$/.test(config?.responseType ?? '');
      if (data === null && wantsBytes) return { text: '' };
      const isText = typeof data === 'string' && isUnparsed(data, response, head);
      return isText ? { text: data } : { value: data };
    },
  };
}

/** A web stream that was read and released looks empty. Only `Response` can tell the two apart. */
function isDisturbed(stream: any): boolean {
  if (typeof ReadableStream !== 'function' || !(stream instanceof ReadableStream)) return false;
  if (stream.locked || typeof Response !== 'function') return false;
  try {
    return new Response(stream).bodyUsed;
  } catch {
    return true;
  }
}

/** Under `maxContentLength` the stream is a wrapper, which lets go only after its next chunk. */
function hangingUp(source: Source, message: any): Source {
  return {
    read: () => source.read(),
    stop() {
      source.stop();
      if (message?.complete === false) destroy(message);
    },
  };
}

/**
 * A string is the body's text if axios did not try to parse it, or failed to. Otherwise the body
 * was a JSON string, and parsing it again would turn "1" into 1.
 */
function isUnparsed(data: string, response: AxiosResponse, head: Head): boolean {
  if (!parsesText(response)) return true;
  const type = head.header('content-type') ?? '';
  if (/html/i.test(type) && /^\s*</.test(data)) return true;
  const size = sizeAsSent(response.request, head);
  if (data === '') return size !== '""'.length;
  // Parsing would have taken two quotes off. Plain text stays a string for a codec that wants one.
  return size === utf8Length(data) && (/json/i.test(type) || data.trim() === '');
}

/** Nothing records what `transformResponse` did, so it is shown a JSON string, to see what it does. */
function parsesText({ config, headers = {}, status }: any): boolean {
  const transforms = config?.transformResponse;
  const wantsJson = (config?.responseType ?? 'json') === 'json';
  if (transforms === undefined) return wantsJson;
  const sample = '"0"';
  try {
    const apply = (data: unknown, transform: any): unknown =>
      transform.call(config, data, headers, status);
    const result = [transforms ?? []].flat().reduce(apply, sample);
    if (result === sample || result === '0') return result === '0';
  } catch {
    // It was written for other text than the sample.
  }
  // One that does something else, such as taking off a prefix, leaves the type to tell.
  return wantsJson;
}

/** The size of the text in bytes, where it is known. */
function sizeAsSent(request: any, head: Head): number | undefined {
  if (typeof request?.response === 'string') return utf8Length(request.response); // XHR
  // The Node adapter takes this header away when it decompresses.
  const names: string[] = request?.res?.rawHeaders ?? [];
  const isCompressed =
    head.header('content-encoding') || names.some((name) => /^content-encoding$/i.test(name));
  const method = request?.method ?? '';
  return isCompressed || method === 'HEAD' ? undefined : Number(head.header('content-length'));
}
