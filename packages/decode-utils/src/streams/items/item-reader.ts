import type { ParseJsonOptions } from 'util-en-garde/json';
import { tooLarge } from '../../body/bytes.js';
import type { ChunkDecoder } from '../../body/chunk-decoder.js';
import { isRefusedByOptions } from '../../body/syntax.js';
import { judge, type Verdict } from '../../body/verdict.js';
import { BodyError } from '../../errors/body-error.js';
import { ResponseDecodeError } from '../../errors/response-decode-error.js';
import type { Origin, Reply } from '../../replies/types.js';
import type { Schema } from '../../schemas/schema.js';
import { toCodec } from '../../schemas/standard.js';
import { TOO_LONG } from '../held-text.js';
import { fatal, type PartReader } from '../read-parts.js';
import { type Batch, SKIP, type Step } from '../stream.js';
import { ItemSplitter } from './item-splitter.js';
import { Outline, type Path } from './outline.js';

/** As in `parseJson`. */
const DEFAULT_MAX_DEPTH = 1000;

export interface ItemSettings {
  readonly schema: Schema;
  readonly at: Path;
  readonly maxItemBytes: number;
  readonly json: ParseJsonOptions | undefined;
}

/** A class, since a generator function made for each body has V8 optimise the loop anew. */
export class ItemReader implements PartReader {
  readonly #reply: Reply;
  readonly #decoder: ChunkDecoder;
  readonly #settings: ItemSettings;
  readonly #outline: Outline;
  readonly #items: ItemSplitter;
  /** One for all the items, since an error copies what it needs. */
  readonly #origin: Origin;

  constructor(reply: Reply, decoder: ChunkDecoder, settings: ItemSettings) {
    const outline = new Outline(settings.at, settings.json?.maxDepth ?? DEFAULT_MAX_DEPTH);
    this.#reply = reply;
    this.#decoder = decoder;
    this.#settings = settings;
    this.#outline = outline;
    this.#items = new ItemSplitter(outline, settings.maxItemBytes, reply);
    this.#origin = {
      ...reply,
      locate: this.#items.start.locate,
      get path() {
        return outline.path;
      },
    };
  }

  *read(chunk: string): Batch {
    const items = this.#items;
    items.push(chunk);
    for (let item = items.next(); item !== undefined; item = items.next()) {
      if (typeof item === 'string') yield this.#decode(item);
      else if (item !== TOO_LONG) yield { error: item, isFatal: true };
      else yield { error: tooLarge(this.#origin, 'maxItemBytes', this.#settings.maxItemBytes) };
    }
  }

  end(): Batch {
    const error = this.#items.end();
    if (error) return fatal(error);
    const missing = this.#outline.findMissing(`Array<${toCodec(this.#settings.schema).name}>`);
    return missing ? fatal(new ResponseDecodeError(this.#reply, missing)) : [].values();
  }

  #decode(item: string): Step | Promise<Step> {
    const text = this.#decoder.mend(item, this.#origin);
    if (typeof text !== 'string') return this.#items.takeBack() ? SKIP : { error: text };
    const verdict = judge(this.#settings.schema, { text }, this.#origin, this.#settings.json);
    if (verdict instanceof Promise) return verdict.then((settled) => this.#toStep(settled));
    return this.#toStep(verdict);
  }

  #toStep(verdict: Verdict): Step {
    if (!verdict.error || !(verdict.error instanceof BodyError)) return verdict;
    if (this.#items.takeBack()) return SKIP;
    // After an item that is not JSON, there is no telling where the next begins.
    return { error: verdict.error, isFatal: !isRefusedByOptions(verdict.error) };
  }
}
