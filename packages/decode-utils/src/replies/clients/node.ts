import { openBytes } from '../sources.js';
import type { Adapted } from '../types.js';

/** got, whose `rawBody` has the bytes whatever it made of them, and undici's `request`. */
export function fromNode({ rawBody, body, url, redirectUrls, context }: any): Adapted {
  // undici knows its URL only when it follows redirects.
  const history: unknown[] = context?.history ?? [];
  return {
    url: url ?? history.at(-1),
    redirected: redirectUrls?.length > 0 || history.length > 1,
    open: (head) =>
      openBytes(rawBody ?? body, head) ??
      (typeof body === 'string' ? { text: body } : { value: body }),
  };
}
