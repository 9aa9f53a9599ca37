import { toReply } from '../replies/reply.js';
import type { ClientResponse, LiveReply } from '../replies/types.js';
import { type Batch, createStream } from '../streams/stream.js';

export type Receive = (
  response: ClientResponse | PromiseLike<ClientResponse>,
) => Promise<LiveReply>;

/**
 * The items of a series of pages. Each response goes through `receive`, so that cancelling hangs
 * up on it: at once if it has come, and otherwise as soon as it does.
 */
export function readPages<T>(
  pagesOf: (receive: Receive) => AsyncGenerator<readonly unknown[], void>,
): AsyncIterableIterator<T> {
  let reply: LiveReply | undefined;
  let isCancelled = false;

  const receive: Receive = async (response) => {
    reply = toReply(await response);
    if (!isCancelled) return reply;
    reply.cancel();
    throw new Error('The list was cancelled');
  };

  async function* batches(): AsyncGenerator<Batch, void> {
    for await (const items of pagesOf(receive)) yield items.map((value) => ({ value })).values();
  }

  return createStream({
    batches: batches(),
    onFailure: ({ error }) => Promise.reject(error),
    cancel() {
      isCancelled = true;
      reply?.cancel();
    },
  });
}
