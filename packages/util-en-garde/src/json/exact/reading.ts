import { isStackOverflow } from '../../engine/callbacks.js';
import type { Issue } from '../../issues/issue.js';
import { Drops, type OnDrop } from '../drops.js';
import type { Settings } from '../options.js';
import { isAllDigits } from '../text/characters.js';
import { exceedsDigits, impliedZeros, isInteger, toBigInt } from '../text/numbers.js';
import type { Span } from '../text/strict.js';
import { errorAt, type JsonSyntaxError } from '../text/syntax-error.js';
import { Verbatim } from '../verbatim.js';
import { Want } from './leaves.js';

/** The source of a value that some codecs want exactly, and others as `JSON.parse` gives it. */
export type Offers = Record<string | number, Span>;

/** Enough for any double. Such a bigint takes no more memory for its text than `{}` does. */
const FREE_ZEROS = 308;

/** How many numbers of `maxDigits` digits the exponents of even the shortest text may spell. */
const LONGEST_NUMBERS = 100;

/** One document on its way through a codec. A stream has millions, so what few need is made late. */
export class Reading {
  /** Holds the parsed value, so that the root has a holder and a key as every other value has. */
  readonly root: unknown[];
  /** By the array or object that holds the values. */
  offers: Map<unknown, Offers> | undefined;
  /** The spans that were read exactly, when `strict` needs to know. */
  readonly taken: Span[] | undefined;
  drops: Drops | undefined;
  /** Why the text is refused, whatever the codec makes of it. */
  refusal: JsonSyntaxError | undefined;
  /** The integers with more than the free zeros, by offset, so that each is paid for once. */
  private expanded: Map<number, bigint | undefined> | undefined;
  private zeros = 0;

  constructor(
    readonly text: string,
    readonly settings: Settings,
    value: unknown,
    /** Under `strict`, the offsets of the integers that a double cannot hold. */
    readonly unsafe: readonly number[],
  ) {
    this.root = [value];
    this.taken = unsafe.length > 0 ? [] : undefined;
  }

  /**
   * Takes a dropped row once the codec has run. A full batch cannot wait to see
   * whether `strict` will refuse an integer that only some member of a union wanted.
   */
  drop(issues: Issue[], onDrop: OnDrop): void {
    if (this.refusal) return;
    const drops = (this.drops ??= new Drops(this.text));
    drops.add(issues, onDrop);
    if (drops.isFull) during(undefined, () => drops.deliver());
  }

  /** The value between two offsets, in the form that a codec wants. */
  exactly(want: Want, start: number, end: number): unknown {
    const token = this.text.slice(start, end);
    if (want === Want.ValueText) return new Verbatim(token, 'value');
    const { maxDigits } = this.settings;
    if (token.length <= maxDigits && isAllDigits(this.text, start + 1, end)) {
      return want === Want.Integer ? BigInt(token) : new Verbatim(token, 'number');
    }
    if (exceedsDigits(token, maxDigits)) {
      if (want === Want.NumberText || isInteger(token)) {
        const cause = `A number has too many digits to read exactly (maxDigits is ${maxDigits})`;
        this.refusal ??= errorAt(this.text, start, 'too_many_digits', cause);
      }
      return +token;
    }
    if (want !== Want.Integer) return new Verbatim(token, 'number');
    // A fraction stays a number, which `eg.bigint` then refuses.
    return this.expand(token, start) ?? +token;
  }

  /** `1e9999` is 4 kB as a bigint, so the exponents of a text share an allowance. */
  private expand(token: string, start: number): bigint | undefined {
    const zeros = impliedZeros(token) - FREE_ZEROS;
    if (zeros <= 0) return toBigInt(token);
    const expanded = (this.expanded ??= new Map());
    if (expanded.has(start)) return expanded.get(start);
    const { maxDigits } = this.settings;
    if ((this.zeros += zeros) > LONGEST_NUMBERS * maxDigits + this.text.length) {
      const cause = `The exponents in the JSON spell too many digits in all (maxDigits is ${maxDigits})`;
      this.refusal ??= errorAt(this.text, start, 'too_many_digits', cause);
      return undefined;
    }
    try {
      return expanded.set(start, toBigInt(token)).get(start);
    } catch (error) {
      if (isStackOverflow(error)) throw error;
      const cause = 'A number has more digits than a bigint can hold';
      this.refusal ??= errorAt(this.text, start, 'too_many_digits', cause);
      return undefined;
    }
  }
}

let current: Reading | undefined;

export function currentReading(): Reading {
  return current!;
}

export function isReading(): boolean {
  return current !== undefined;
}

/** A callback may parse a text of its own, so readings nest. */
export function during<Result>(reading: Reading | undefined, run: () => Result): Result {
  const outer = current;
  current = reading;
  try {
    return run();
  } finally {
    current = outer;
  }
}
