import { Download, type Source } from '../download.js';
import { alreadyRead, openBytes } from '../sources.js';
import type { Adapted, FetchResponse } from '../types.js';
import { withNodeFetchRules } from './node-fetch.js';

/** Any fetch: a runtime's own, ky's, undici's, node-fetch or React Native's. */
export function fromFetch(response: FetchResponse): Adapted {
  return {
    url: response.url,
    redirected: response.redirected === true,
    open(head) {
      if (response.bodyUsed) throw alreadyRead(head);
      const adjust = (source: Source): Source => withNodeFetchRules(source, response, head);
      return openBytes(response.body, head, adjust) ?? { chunks: new Download(whole(response)) };
    },
  };
}

/** React Native's fetch has no stream, and gives some bodies only as text. */
function whole(response: FetchResponse & Partial<Pick<Response, 'clone' | 'text'>>): Source {
  let isRead = false;
  return {
    async read() {
      if (isRead) return { done: true };
      isRead = true;
      // A failed attempt may use the body up.
      const spare = response.body === undefined ? response.clone?.() : undefined;
      try {
        return { value: new Uint8Array(await response.arrayBuffer()) };
      } catch (error) {
        if (!spare) throw error;
        return { value: await (response.bodyUsed ? spare : (response as Response)).text() };
      }
    },
    stop() {},
  };
}
