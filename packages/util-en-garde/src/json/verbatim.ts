import { findSyntaxError } from './text/grammar.js';
import { survivesDouble } from './text/numbers.js';

export function isNumberText(text: unknown): text is string {
  return typeof text === 'string' && /^-?(0|[1-9]\d*)(\.\d+)?([eE][+-]?\d+)?$/.test(text);
}

export function isJsonText(text: unknown): text is string {
  return typeof text === 'string' && findSyntaxError(text, Infinity) === undefined;
}

/** The encoded side of `JsonNumberText` and `RawJson`: text that stands in JSON as it is. */
export class Verbatim {
  constructor(
    readonly text: string,
    readonly holds: 'number' | 'value',
  ) {}

  /** Text from a program is checked, so that it can never add to the JSON around it. */
  isValid(): boolean {
    return this.holds === 'number' ? isNumberText(this.text) : isJsonText(this.text);
  }

  /** Lets `JSON.stringify` write the same value, or else fail rather than round it. */
  toJSON(): unknown {
    if (!this.isValid()) throw new TypeError(`Expected the text of a JSON ${this.holds}`);
    const outsideStrings = this.text.replace(/\\./g, '').replace(/"[^"]*"/g, '');
    if ((outsideStrings.match(/\d[\d.eE+-]*/g) ?? []).every(survivesDouble)) {
      return JSON.parse(this.text);
    }
    throw new TypeError('JSON.stringify would round this number. Use stringifyJson');
  }
}
