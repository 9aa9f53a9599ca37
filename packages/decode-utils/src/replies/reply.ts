import { BodyError } from '../errors/body-error.js';
import { chunksOf } from './chunks.js';
import type { AxiosResponse, FetchResponse, HttpResponse, Origin, Reply } from './types.js';
import { loggableUrl } from './url.js';

/** Hides which client a response came from. */
export function toReply(response: HttpResponse): Reply {
  const reply = adapt(response);
  if (reply.status !== 0) return reply;
  const why = 'it is opaque, as with mode "no-cors" or redirect "manual" in a browser';
  throw new BodyError(reply, 'opaque', `cannot be read: ${why}`);
}

export function isOk({ status }: Origin): boolean {
  return status >= 200 && status < 300;
}

function adapt(response: HttpResponse): Reply {
  const members = Object(response);
  if (typeof members.status === 'number') {
    const { status, headers, text } = members;
    const head = { status, url: loggableUrl(members.url), header: headerReader(headers) };
    if (typeof members.arrayBuffer === 'function') return fromFetch(members, head);
    if (typeof text === 'string') return { ...head, open: () => ({ text }) };
    if ('data' in members) return fromAxios(members, head);
  }
  const received =
    typeof members.then === 'function' ? 'a promise (is an await missing?)' : typeof response;
  throw new TypeError(`Expected a response of fetch, axios or util-http, received ${received}`);
}

type Head = Omit<Reply, 'open'>;

function headerReader(headers: any): Reply['header'] {
  return (name) => {
    const value =
      typeof headers?.get === 'function'
        ? headers.get(name)
        : Object.entries(headers ?? {}).find(([key]) => key.toLowerCase() === name)?.[1];
    return value?.toString();
  };
}

function fromFetch(response: FetchResponse, head: Head): Reply {
  // React Native's fetch has no stream.
  async function* whole(): AsyncGenerator<Uint8Array> {
    yield new Uint8Array(await response.arrayBuffer());
  }
  return {
    ...head,
    redirected: response.redirected === true,
    open() {
      if (response.bodyUsed) throw new BodyError(head, 'already_read', 'has already been read');
      requireUnlocked(response.body, head);
      return { chunks: chunksOf(response.body) ?? whole() };
    },
  };
}

function fromAxios({ data, config, request }: AxiosResponse, head: Head): Reply {
  // Where the Node, XHR and fetch adapters keep it.
  const url = request?.res?.responseUrl ?? request?.responseURL ?? request?.url ?? config?.url;
  return {
    ...head,
    url: loggableUrl(url),
    redirected: request?._redirectable?._redirectCount > 0,
    open() {
      if (config?.responseType === 'stream') requireUnlocked(data, this);
      const chunks = chunksOf(data);
      if (chunks) return { chunks };
      // A string is otherwise what axios parsed, and parsing it again would turn "1" into 1.
      const isUnparsed =
        typeof data === 'string' &&
        (config?.responseType === 'text' ||
          data === '' ||
          (/html/i.test(head.header('content-type') ?? '') && /^\s*</.test(data)));
      return isUnparsed ? { text: data } : { value: data };
    },
  };
}

function requireUnlocked(stream: any, origin: Origin): void {
  if (stream?.locked) throw new BodyError(origin, 'already_read', 'is locked by another reader');
  if (stream?.readableEnded) throw new BodyError(origin, 'already_read', 'has already been read');
}
