import type { BodyError } from '../errors/body-error.js';
import type { ResponseDecodeError } from '../errors/response-decode-error.js';

export interface Failure {
  readonly error: ResponseDecodeError | BodyError;
  /** Whether nothing after it can be read. */
  readonly isFatal?: boolean;
}

export type Step = { readonly value: unknown; readonly error?: undefined } | Failure;

/** A step that turned out to give nothing. */
export const SKIP: Step = { value: undefined };

/** The steps that need no more input. Each is worked out only when it is asked for. */
export type Batch = Iterator<Step | Promise<Step>, void>;

export interface Producer {
  readonly batches: AsyncGenerator<Batch, void>;
  /** It is awaited, and ends the stream by throwing. */
  onFailure(failure: Failure): unknown;
  /** Lets go of the connection at once. */
  cancel(): void;
}

const ignore = (): void => {};

/**
 * The iterator that every reader returns. It is written by hand, because an async generator makes
 * `return` wait for a pending `next`, does no cleaning up before it has started, and is slower.
 */
export function createStream<T>(producer: Producer): AsyncIterableIterator<T> {
  const done = (): IteratorResult<T> => ({ done: true, value: undefined });
  /** The calls of `next` that have no answer yet. They are answered in order. */
  const waiting = new Set<(result: IteratorResult<T>) => void>();
  let queue: Promise<unknown> = Promise.resolve();
  let batch: Batch | undefined;
  let isClosed = false;

  function close(): void {
    if (isClosed) return;
    isClosed = true;
    batch = undefined;
    producer.cancel();
    producer.batches.return().catch(ignore);
  }

  function take(): Step | Promise<Step> | void {
    try {
      return batch?.next().value;
    } catch (error) {
      return Promise.reject(error);
    }
  }

  async function advance(first: Step | Promise<Step> | void): Promise<IteratorResult<T>> {
    for (let step = await (first ?? take()); !isClosed; step = await take()) {
      if (step === SKIP) continue;
      if (step && !step.error) return { done: false, value: step.value as T };
      if (step) {
        await producer.onFailure(step);
        continue;
      }
      const next = await producer.batches.next();
      if (next.done) close();
      else if (!isClosed) batch = next.value;
    }
    return done();
  }

  function enqueue(first: Step | Promise<Step> | void): Promise<IteratorResult<T>> {
    return new Promise((resolve, reject) => {
      waiting.add(resolve);
      queue = queue.then(async () => {
        try {
          resolve(await advance(first));
        } catch (error) {
          close();
          reject(error);
        } finally {
          waiting.delete(resolve);
        }
      });
    });
  }

  function stop(): void {
    close();
    for (const resolve of waiting) resolve(done());
  }

  const stream: AsyncIterableIterator<T> = {
    [Symbol.asyncIterator]: () => stream,
    next() {
      if (isClosed) return Promise.resolve(done());
      const step = waiting.size === 0 ? take() : undefined;
      if (!step || step === SKIP || step instanceof Promise || step.error) return enqueue(step);
      return Promise.resolve({ done: false, value: step.value as T });
    },
    async return(value) {
      stop();
      return { done: true, value: await value };
    },
    async throw(error) {
      stop();
      throw error;
    },
  };
  const { asyncDispose } = Symbol as { asyncDispose?: symbol };
  return asyncDispose ? Object.assign(stream, { [asyncDispose]: async () => stop() }) : stream;
}
