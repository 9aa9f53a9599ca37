import type { Source } from '../download.js';
import type { Head } from '../types.js';

/**
 * node-fetch applies `size` and `timeout`, and recalls an early failure, only in methods that
 * hold the whole body in memory. This does the same for its stream.
 */
export function withNodeFetchRules(source: Source, response: any, head: Head): Source {
  if (typeof response.size !== 'number') return source;
  const { size, timeout, body } = response;
  const state = stateOf(response);
  state.disturbed = true;
  const deadline = timeout > 0 ? Date.now() + timeout : Infinity;
  let failure = state.error;
  let received = 0;
  let timer: ReturnType<typeof setTimeout> | undefined;
  // An abort is only emitted, so the stream itself forgets one that comes between two reads.
  body.on?.('error', (error: unknown) => (failure ??= error));

  async function exceed(type: string, what: string): Promise<never> {
    const FetchError = await errorClassOf(response);
    throw Object.assign(new FetchError(`The body from ${head.url} ${what}`, type), { type });
  }

  function readInTime(): ReturnType<Source['read']> {
    // A slow consumer is not a slow server.
    if (deadline === Infinity || body.writableEnded) return source.read();
    const expire = (): Promise<never> => exceed('body-timeout', `took over ${timeout} ms`);
    if (Date.now() > deadline) return expire();
    return new Promise((resolve, reject) => {
      timer = setTimeout(() => resolve(expire()), deadline - Date.now());
      source.read().then(resolve, reject);
    });
  }

  return {
    async read() {
      if (failure) throw failure;
      const next = await readInTime();
      clearTimeout(timer);
      received += next.value?.length ?? 0;
      return size > 0 && received > size ? exceed('max-size', `is over ${size} bytes`) : next;
    },
    stop() {
      clearTimeout(timer);
      source.stop();
    },
  };
}

/** Where both versions keep `bodyUsed`, and an error that came before anyone read. */
function stateOf(response: any): { disturbed?: boolean; error?: unknown } {
  const keys = Object.getOwnPropertySymbols(response);
  const key = keys.find(({ description }) => description === 'Body internals');
  return key ? response[key] : {};
}

/** Callers test `instanceof FetchError`, and we cannot import it. So we have one thrown. */
async function errorClassOf(response: any): Promise<new (message: string, type: string) => Error> {
  try {
    const twoBytes = response.body.constructor.from([new Uint8Array(2)]);
    await new response.constructor(twoBytes, { size: 1 }).arrayBuffer();
  } catch (error: any) {
    if (error.type === 'max-size') return error.constructor;
  }
  return class extends Error {
    override name = 'FetchError';
    constructor(message: string) {
      super(message);
    }
  };
}
