import { fail, Failure } from '../failure.js';
import type { Run } from '../node.js';
import { call, state } from '../state.js';

/** What all generated code may use by name. */
const RUNTIME = {
  state,
  fail,
  call,
  Failure,
  isArray: Array.isArray,
  same: Object.is,
  prototypeOf: Object.getPrototypeOf,
  ObjectPrototype: Object.prototype,
  // oxlint-disable-next-line typescript/unbound-method -- generated code uses `.call`
  hasOwnProperty: Object.prototype.hasOwnProperty,
};

let generated = 0;

/** One generated function and the values it refers to. Nothing else puts users' data into code. */
export class Source {
  readonly #constants: unknown[] = [];

  /** The name by which the code knows a value. */
  refer(value: unknown): string {
    const index = this.#constants.indexOf(value);
    return `$${index < 0 ? this.#constants.push(value) - 1 : index}`;
  }

  /** A key or a literal, as an expression. */
  literal(value: unknown): string {
    if (typeof value === 'string') return JSON.stringify(value);
    const isPlain = value === undefined || value === null || typeof value === 'boolean';
    return isPlain || Number.isFinite(value) ? String(value) : this.refer(value);
  }

  /** Makes the function of one `value` with this body, beside some declarations. */
  finish(body: string, declarations = ''): Run {
    const names = [...Object.keys(RUNTIME), ...this.#constants.map((_, index) => `$${index}`)];
    // V8 shares one optimised body between equal sources, and then cannot fold their constants.
    const text = `'use strict'; // ${generated++}\n${declarations}\nreturn function run(value) {\n${body}\n};`;
    // oxlint-disable-next-line typescript/no-implied-eval -- this is the compiler
    return new Function(...names, text)(...Object.values(RUNTIME), ...this.#constants);
  }
}
