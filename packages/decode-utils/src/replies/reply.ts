import { BodyError } from '../errors/body-error.js';
import { fromAxios } from './clients/axios.js';
import { fromFetch } from './clients/fetch.js';
import { fromNode } from './clients/node.js';
import { Download } from './download.js';
import type { Adapted, Body, Head, ClientResponse, LiveReply, Origin } from './types.js';
import { loggableUrl } from './url.js';

/** Hides which client a response came from. */
export function toReply(response: ClientResponse): LiveReply {
  const members = Object(response);
  const adapted = adapt(members);
  if (!adapted) {
    const received =
      typeof members.then === 'function' ? 'a promise (is an await missing?)' : typeof response;
    const clients = 'fetch, axios or another client (got, ky, undici, node-fetch, util-http)';
    throw new TypeError(`Expected a response of ${clients}, received ${received}`);
  }
  const head: Head = {
    status: typeof members.status === 'number' ? members.status : members.statusCode,
    url: loggableUrl(adapted.url),
    redirected: adapted.redirected,
    header: headerReader(members.headers),
  };
  if (head.status === 0) {
    const why = 'it is opaque, as with mode "no-cors" or redirect "manual" in a browser';
    throw new BodyError(head, 'opaque', `cannot be read: ${why}`);
  }

  let body: Body | undefined;
  return {
    ...head,
    href: head.url && String(adapted.url),
    open: () => (body ??= adapted.open(head)),
    cancel() {
      try {
        body ??= adapted.open(head);
      } catch {
        return; // The body is another reader's.
      }
      if ('chunks' in body && body.chunks instanceof Download) body.chunks.cancel();
    },
  };
}

export function isOk({ status }: Origin): boolean {
  return status >= 200 && status < 300;
}

function adapt(response: any): Adapted | undefined {
  if (typeof response.status === 'number') {
    const { url, text } = response;
    if (typeof response.arrayBuffer === 'function') return fromFetch(response);
    if (typeof text === 'string') return { url, redirected: false, open: () => ({ text }) };
    if ('data' in response) return fromAxios(response);
  }
  const isNode = typeof response.statusCode === 'number' && 'body' in response;
  return isNode ? fromNode(response) : undefined;
}

function headerReader(headers: any): Head['header'] {
  return (name) => {
    const value =
      typeof headers?.get === 'function'
        ? headers.get(name)
        : Object.entries(headers ?? {}).find(([key]) => key.toLowerCase() === name)?.[1];
    return value?.toString();
  };
}
