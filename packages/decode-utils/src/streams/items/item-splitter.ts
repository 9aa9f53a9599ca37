import { eg } from 'util-en-garde';
import { findSyntaxError } from '../../body/syntax.js';
import { BodyError } from '../../errors/body-error.js';
import type { Origin } from '../../replies/types.js';
import { isLarger } from '../../text/utf8.js';
import { HeldText, type PartText, TOO_LONG } from '../held-text.js';
import { EndGuesser } from './end-guesser.js';
import type { Outline, Role } from './outline.js';
import {
  isWord,
  ItemScanner,
  MALFORMED,
  type Scanner,
  StringScanner,
  UNFINISHED,
  wordScanner,
} from './scanners.js';
import { TokenPosition } from './token-position.js';

/** No key of a path and no number is nearly as long. */
const MOST_TOKEN_BYTES = 1_048_576;

/** Cuts a document into tokens, where a whole item is one, and gives the text of the items. */
export class ItemSplitter {
  /** Where the last token began. */
  readonly start = new TokenPosition();
  readonly #outline: Outline;
  readonly #origin: Origin;
  readonly #items = new ItemScanner();
  readonly #strings = new StringScanner();
  readonly #guesser = new EndGuesser();
  /** Where the last item began, if its end was guessed. */
  #guessedFrom: number | undefined;
  readonly #maxItemBytes: number;
  readonly #item: HeldText;
  readonly #token = new HeldText(MOST_TOKEN_BYTES);
  #text = '';
  #at = 0;
  /** The scanner and the role of a token that has begun. */
  #scanner: Scanner | undefined;
  #role: Role = 'other';

  constructor(outline: Outline, maxItemBytes: number, origin: Origin) {
    this.#outline = outline;
    this.#item = new HeldText(maxItemBytes);
    this.#maxItemBytes = maxItemBytes;
    this.#origin = origin;
  }

  push(text: string): void {
    this.start.push(text);
    this.#guesser.push(text);
    this.#text = text;
    this.#at = 0;
  }

  /** The next item, or `undefined` when more text is needed. After an error, nothing follows. */
  next(): PartText | BodyError | undefined {
    const text = this.#text;
    const following = this.#guessedFrom === undefined ? undefined : this.#guessFollowing(text);
    if (following !== undefined) return following;
    this.#guessedFrom = undefined;
    while (this.#at < text.length) {
      const found = this.#scanner ? this.#scan(this.#scanner, text) : this.#begin(text);
      if (found !== undefined) return found;
    }
    return undefined;
  }

  /** For an item that was not JSON. If its end was only a guess, `next` will give it again. */
  takeBack(): boolean {
    if (this.#guessedFrom === undefined) return false;
    this.#at = this.#guessedFrom;
    this.#guessedFrom = undefined;
    this.#scanner = this.#items;
    this.#guesser.pause();
    return true;
  }

  /** At the end of the body: why it is not a whole document, if it is not. An empty one passes. */
  end(): BodyError | undefined {
    const { isAtStart, isAtEnd } = this.#outline;
    // A word at the root has nothing after it to end it.
    if (isAtEnd && this.#scanner === wordScanner) {
      return isWord(this.#token.text) ? undefined : this.#malformed('Expected a value');
    }
    if (isAtStart || (isAtEnd && !this.#scanner)) return undefined;
    // An item that lacks a bracket or a quote takes the rest of a whole body with it.
    const { text } = this.#item;
    const fault = text === '' ? undefined : this.#findFault(text);
    if (fault?.reason === 'not_json') return fault;
    this.start.mark(this.#text.length);
    return this.#error('cut_off', 'was cut off before the end of its JSON');
  }

  #begin(text: string): string | BodyError | undefined {
    const first = text[this.#at];
    if (first === ' ' || first === '\n' || first === '\r' || first === '\t') {
      this.#at++;
      return undefined;
    }
    this.start.mark(this.#at);
    const role = (this.#role = this.#outline.step(first));
    if (typeof role === 'object') return this.#explainStart(text) ?? this.#malformed(role.fault);
    const guessed = role === 'item' ? this.#guess(text, this.#at) : undefined;
    if (guessed) return guessed;
    if (role === 'punctuation') this.#at++;
    else if (first !== '"' && first !== '{' && first !== '[') this.#scanner = wordScanner;
    else this.#scanner = role === 'item' ? this.#items : this.#strings;
    return undefined;
  }

  /** Most items stand straight after the comma of one like them, which needs no grammar. */
  #guessFollowing(text: string): string | undefined {
    const from = this.#at + 1;
    if (from >= text.length || text[from - 1] !== ',') return undefined;
    const item = this.#guess(text, from);
    if (item === undefined) return undefined;
    this.start.mark(from);
    this.#outline.stepToNextItem();
    return item;
  }

  #guess(text: string, from: number): string | undefined {
    const end = this.#guesser.guess(from);
    if (end === undefined) return undefined;
    const item = text.slice(from, end);
    if (isLarger(item, this.#maxItemBytes)) return undefined;
    this.#guessedFrom = from;
    this.#at = end;
    return item;
  }

  #scan(scanner: Scanner, text: string): PartText | BodyError | undefined {
    const from = this.#at;
    const end = scanner.findEnd(text, from);
    if (end === MALFORMED)
      return this.#malformed('A string has a bad escape or a control character');
    const isItem = this.#role === 'item';
    const held = isItem ? this.#item : this.#token;
    this.#at = end === UNFINISHED ? text.length : end;
    const isKept = scanner !== this.#strings || this.#role === 'key';
    const piece = isKept ? text.slice(from, this.#at) : '';
    if (end === UNFINISHED) return held.add(piece) === TOO_LONG && isItem ? TOO_LONG : undefined;

    this.#scanner = undefined;
    const token = held.finish(piece);
    if (scanner === wordScanner && token && !isWord(token))
      return this.#malformed('Expected a value');
    if (isItem) return token;
    if (this.#role === 'key') this.#outline.setKey(token ? JSON.parse(token) : undefined);
    return undefined;
  }

  /** The parser knows by name what is sent in place of JSON, such as HTML. */
  #explainStart(text: string): BodyError | undefined {
    const fault = this.#outline.isAtStart ? this.#findFault(text.slice(this.#at)) : undefined;
    return fault?.reason === 'not_json' ? fault : undefined;
  }

  #findFault(token: string): BodyError | undefined {
    return findSyntaxError(eg.unknown, token, { ...this.#origin, locate: this.start.locate }, {});
  }

  #malformed(fault: string): BodyError {
    return this.#error('not_json', 'is not JSON', `: ${fault}`);
  }

  #error(reason: BodyError['reason'], what: string, why = ''): BodyError {
    const redirect = this.#origin.redirected ? ', after a redirect' : '';
    const place = ` (line ${this.start.line}, column ${this.start.column})`;
    return new BodyError(this.#origin, reason, what + redirect + why + place);
  }
}
