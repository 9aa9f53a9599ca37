import type { Position } from '../../replies/types.js';
import { HeldText, type PartText, TOO_LONG } from '../held-text.js';
import { LineSplitter } from '../line-splitter.js';

const COLON = 0x3a;
const SPACE = 0x20;

/** An event without end must not grow without end, even in what only its errors need. */
const MOST_STARTS = 100_000;

const FIELDS = ['data:', 'event:', 'id:', 'retry:'];

/** The event stream format of the WHATWG HTML standard, section 9.2.6. */
export class EventSplitter {
  /** The name of the event that `next` gave last; empty if it has none. */
  name = '';
  /** The last id that the stream has sent. */
  id = '';
  /** The line on which that event's data begins. */
  line = 0;
  /** Whether any line has been one that the format knows, and whether one has been data. */
  hasFields = false;
  hasData = false;
  /** The first character of the first line that the format does not know. */
  firstStray: string | undefined;

  readonly #lines: LineSplitter;
  /** The lines of data before the last, of which most events have none. */
  readonly #earlier: HeldText;
  #last: string | undefined;
  #column = 0;
  #laterStarts: Position[] | undefined;
  #isInEvent = false;

  constructor(maxBytes: number) {
    this.#lines = new LineSplitter(maxBytes, { endsAtCr: true });
    this.#earlier = new HeldText(maxBytes);
  }

  /** Whether an end of the stream here would cut an event off. */
  get isInEvent(): boolean {
    const { held } = this.#lines;
    return this.#isInEvent || !(held.isEmpty || held.text.startsWith(':'));
  }

  /** Whether the line that has not ended may be one of the format's fields. */
  get holdsField(): boolean {
    const { text } = this.#lines.held;
    return text !== '' && FIELDS.some((field) => field.startsWith(text.slice(0, field.length)));
  }

  push(text: string): void {
    this.#lines.push(text);
  }

  /** The data of the next event, or `undefined` when more text is needed. */
  next(): PartText | undefined {
    const lines = this.#lines;
    for (let line = lines.next(); line !== undefined; line = lines.next()) {
      const data = line === TOO_LONG ? this.#drop() : line === '' ? this.#end() : this.#add(line);
      if (data !== undefined) return data;
    }
    return undefined;
  }

  /** Where the stream has a position in the data of the last event. */
  locate({ line, column }: Position): Position {
    const start = this.#laterStarts?.[line - 2] ?? { line: this.line, column: this.#column };
    return { line: start.line, column: start.column + column };
  }

  #begin(): void {
    if (this.#isInEvent) return;
    this.#isInEvent = this.hasFields = true;
    this.name = '';
    this.#laterStarts = undefined;
  }

  #end(): PartText | undefined {
    const last = this.#last;
    this.#last = undefined;
    this.#isInEvent = false;
    return last === undefined ? undefined : this.#earlier.finish(last);
  }

  #drop(): typeof TOO_LONG | undefined {
    this.#begin();
    if (this.#last === undefined) this.line = this.#lines.line;
    this.#last = '';
    return this.#earlier.drop();
  }

  #add(line: string): typeof TOO_LONG | undefined {
    let start = valueStart(line, 'data');
    if (start > 0) return this.#addData(line.slice(start), start);
    if ((start = valueStart(line, 'event')) > 0) {
      this.#begin();
      this.name = line.slice(start);
    } else if ((start = valueStart(line, 'id')) > 0) {
      this.#begin();
      if (!line.includes('\0')) this.id = line.slice(start);
    } else if (line.charCodeAt(0) === COLON || valueStart(line, 'retry') > 0) {
      this.hasFields = true;
    } else {
      this.firstStray ??= line.trimStart()[0];
    }
    return undefined;
  }

  #addData(data: string, column: number): typeof TOO_LONG | undefined {
    this.#begin();
    const previous = this.#last;
    this.#last = data;
    if (previous === undefined) {
      this.hasData = true;
      this.line = this.#lines.line;
      this.#column = column;
      return undefined;
    }
    const starts = (this.#laterStarts ??= []);
    if (starts.length < MOST_STARTS) starts.push({ line: this.#lines.line, column });
    return this.#earlier.add(`${previous}\n`);
  }
}

/** Where the value begins if the line is of this field, and otherwise 0. */
function valueStart(line: string, field: string): number {
  const { length } = field;
  for (let at = 0; at < length; at++) if (line.charCodeAt(at) !== field.charCodeAt(at)) return 0;
  if (line.length === length) return length;
  if (line.charCodeAt(length) !== COLON) return 0;
  return line.charCodeAt(length + 1) === SPACE ? length + 2 : length + 1;
}
