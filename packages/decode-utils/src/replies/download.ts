import { encodeUtf8 } from '../text/utf8.js';

/** A stream of any kind. A Node stream gives strings once it has been given an encoding. */
export interface Source {
  read(): Promise<{ readonly done?: boolean | undefined; readonly value?: Uint8Array | string }>;
  /** Lets go of the connection. It may come at any time, and must not throw. */
  stop(): void;
}

/**
 * The chunks of a body that is still arriving. Leaving the loop stops the source, and so does
 * `cancel`, which unlike a generator's `return` does not queue behind a waiting read.
 */
export class Download implements AsyncIterable<Uint8Array> {
  readonly #source: Source;
  #isStopped = false;
  #interrupt: (() => void) | undefined;

  constructor(source: Source) {
    this.#source = source;
  }

  async *[Symbol.asyncIterator](): AsyncGenerator<Uint8Array> {
    try {
      for (let next = await this.#read(); !next.done; next = await this.#read()) {
        yield typeof next.value === 'string' ? encodeUtf8(next.value) : next.value!;
      }
    } finally {
      this.#interrupt = undefined;
      this.cancel();
    }
  }

  cancel(): void {
    if (this.#isStopped) return;
    this.#isStopped = true;
    this.#interrupt?.();
    this.#source.stop();
  }

  #read(): ReturnType<Source['read']> {
    return new Promise((resolve, reject) => {
      // A rejection, since half of a body must not pass for the whole.
      this.#interrupt = () => reject(new Error('The read was cancelled'));
      if (this.#isStopped) this.#interrupt();
      else this.#source.read().then(resolve, reject);
    });
  }
}
