import { fail, Failure } from '../failure.js';
import type { Node } from '../node.js';
import type { Direction } from '../run.js';
import type { Shape } from '../shape.js';
import { call, state } from '../state.js';

/** What all generated code may use by name. */
const RUNTIME = {
  state,
  fail,
  call,
  Failure,
  isArray: Array.isArray,
  same: Object.is,
  ObjectPrototype: Object.prototype,
  // oxlint-disable-next-line typescript/unbound-method -- generated code uses `.call`
  hasOwnProperty: Object.prototype.hasOwnProperty,
};

/** A runner for one node in one direction. */
export type Compiled = (value: unknown) => unknown;

/** Gives the compiled runner of any node, in the direction being compiled unless told another. */
export type Compile = (node: Node, direction?: Direction) => Compiled;

/** What the code of one node is generated from. */
export interface Job<Type extends Shape['type']> {
  readonly node: Node<Type>;
  readonly direction: Direction;
  readonly compile: Compile;
  /** The interpreter's runner, to which the code leaves unusual values. */
  readonly interpret: Compiled;
}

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
  finish(body: string, declarations = ''): (value: unknown) => any {
    const names = [...Object.keys(RUNTIME), ...this.#constants.map((_, index) => `$${index}`)];
    // V8 shares one optimised body between equal sources, and then cannot fold their constants.
    const text = `'use strict'; // ${generated++}\n${declarations}\nreturn function run(value) {\n${body}\n};`;
    // oxlint-disable-next-line typescript/no-implied-eval -- this is the compiler
    return new Function(...names, text)(...Object.values(RUNTIME), ...this.#constants);
  }
}

/** A Worker allows code generation at start-up, and forbids it from then on. */
export function unlessForbidden<Code>(generateCode: () => Code): Code | undefined {
  try {
    return generateCode();
  } catch (error) {
    if (error instanceof EvalError) return undefined;
    throw error;
  }
}
