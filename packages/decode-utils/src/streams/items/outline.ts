import { eg, isLeft, type t } from 'util-en-garde';
import { nest } from '../../errors/nest.js';

export type Path = readonly (string | number)[];

/** What a token is in the document, or in words why it cannot stand where it does. */
export type Role = 'item' | 'key' | 'other' | 'punctuation' | { readonly fault: string };

type Expected = 'a value' | 'a key' | 'a colon' | 'a comma or a closing bracket' | 'the end';

const GOES_ON = 'Text follows the end of the document. If it is NDJSON, read it with decodeLines';

/** A value of the kind that begins with each character. The real one is not kept. */
const SAMPLES: Record<string, unknown> = { '{': {}, '[': [], '"': '', t: true, f: false, n: null };

/** Follows the grammar of a document outside its items, and knows when it is in their array. */
export class Outline {
  readonly #at: Path;
  readonly #maxDepth: number;
  /** The closing bracket of each open container. */
  readonly #open: string[] = [];
  /** How many of them lie on the way to the items, and the present key or index in each. */
  #onPath = 0;
  readonly #keys: (string | number | undefined)[] = [];
  #expected: Expected = 'a value';
  #mayClose = false;
  #isFound = false;
  /** The last value on the way, which explains an array that is not found. */
  #reached: { readonly depth: number; readonly sample: unknown } | undefined;

  constructor(at: Path, maxDepth: number) {
    this.#at = at;
    this.#maxDepth = maxDepth;
  }

  get isAtStart(): boolean {
    return this.#reached === undefined;
  }

  get isAtEnd(): boolean {
    return this.#expected === 'the end';
  }

  /** The path of the present item. */
  get path(): Path {
    return [...this.#at, this.#keys[this.#at.length]!];
  }

  /** Moves past the token that begins with this character. */
  step(first: string): Role {
    const depth = this.#open.length;
    const closer = this.#open[depth - 1];
    const expected = this.#expected;
    if (first === closer && this.#mayClose) {
      this.#open.pop();
      this.#onPath = Math.min(this.#onPath, depth - 1);
      this.#endValue();
    } else if (first === ',' && expected === 'a comma or a closing bracket') {
      if (closer === ']' && depth === this.#onPath) (this.#keys[depth - 1] as number)++;
      this.#expect(closer === ']' ? 'a value' : 'a key');
    } else if (first === ':' && expected === 'a colon') {
      this.#expect('a value');
    } else if (first === '"' && expected === 'a key') {
      this.#expect('a colon');
      return depth === this.#onPath ? 'key' : 'other';
    } else if (expected === 'a value' && (first === '{' || '["tfn-0123456789'.includes(first))) {
      return this.#beginValue(first, depth);
    } else {
      return { fault: expected === 'the end' ? GOES_ON : this.#explain(first, closer) };
    }
    return 'punctuation';
  }

  /** Straight after an item, does what `step` would for a comma and the start of the next. */
  stepToNextItem(): void {
    (this.#keys[this.#at.length] as number)++;
  }

  /** Takes the key that `step` asked for. One too long to be on the path is `undefined`. */
  setKey(key: string | undefined): void {
    this.#keys[this.#open.length - 1] = key;
  }

  /** At the end of the document: why it had no array at the path, if it had none. */
  findMissing(listName: string): t.Errors | undefined {
    if (this.#isFound) return undefined;
    const { depth, sample } = this.#reached ?? { depth: 0, sample: undefined };
    const isRightKind = sample === SAMPLES[this.#openerAt(depth)];
    const faulty = isRightKind ? depth + 1 : depth;
    const codec =
      this.#openerAt(faulty) === '[' ? eg.array(eg.unknown, listName) : eg.object({}, 'object');
    const result = codec.decode(isRightKind ? undefined : sample);
    return isLeft(result) ? nest(result.left, this.#at.slice(0, faulty)) : undefined;
  }

  #explain(first: string, closer: string): string {
    const isAfterComma = this.#expected === (closer === ']' ? 'a value' : 'a key');
    if (first === closer && isAfterComma) return 'JSON does not allow a trailing comma';
    return first === '/' ? 'JSON does not allow comments' : `Expected ${this.#expected}`;
  }

  #openerAt(depth: number): string {
    return typeof this.#at[depth] === 'string' ? '{' : '[';
  }

  #beginValue(first: string, depth: number): Role {
    const isInPath = depth === this.#onPath;
    if (isInPath && depth > this.#at.length) {
      this.#endValue();
      return 'item';
    }
    if (isInPath && (depth === 0 || this.#keys[depth - 1] === this.#at[depth - 1])) {
      // The last of duplicate keys counts in JSON, but the items of the first are gone.
      if (this.#isFound) return { fault: 'A key on the path to the items comes twice' };
      this.#reached = { depth, sample: first in SAMPLES ? SAMPLES[first] : 0 };
      if (first === this.#openerAt(depth)) {
        this.#isFound = depth === this.#at.length;
        this.#keys[this.#onPath++] = 0;
      }
    }
    if (first !== '{' && first !== '[') {
      this.#endValue();
      return 'other';
    }
    if (depth >= this.#maxDepth) return { fault: `It nests more than ${this.#maxDepth} deep` };
    this.#open.push(first === '{' ? '}' : ']');
    this.#expect(first === '{' ? 'a key' : 'a value', true);
    return 'punctuation';
  }

  #endValue(): void {
    this.#expect(this.#open.length > 0 ? 'a comma or a closing bracket' : 'the end', true);
  }

  #expect(expected: Expected, mayClose = false): void {
    this.#expected = expected;
    this.#mayClose = mayClose;
  }
}
