import { call } from '../callbacks.js';
import { Failure } from '../failure.js';
import type { Node } from '../node.js';
import type { Direction, Runner } from '../run.js';
import type { ShapeType } from '../shape.js';

/** What all generated code may use by name. */
const RUNTIME = {
  call,
  Failure,
  isArray: Array.isArray,
  same: Object.is,
  ObjectPrototype: Object.prototype,
  // oxlint-disable-next-line typescript/unbound-method -- generated code uses `.call`
  hasOwnProperty: Object.prototype.hasOwnProperty,
};

/** What the code of one node is generated from. */
export interface Job<Type extends ShapeType> {
  readonly node: Node<Type>;
  readonly direction: Direction;
  /** Gives the runner of any node, in the direction being compiled unless told another. */
  readonly compile: (node: Node, direction?: Direction) => Runner;
}

let generated = 0;

/** One generated function and the values it refers to. Nothing else puts users' data into code. */
export class Source {
  readonly #constants = new Map<unknown, string>();

  /** The name by which the code knows a value. */
  refer(value: unknown): string {
    if (!this.#constants.has(value)) this.#constants.set(value, `$${this.#constants.size}`);
    return this.#constants.get(value)!;
  }

  /** A key or a literal, as an expression. */
  literal(value: unknown): string {
    if (typeof value === 'string') return JSON.stringify(value);
    const isPlain = value === undefined || value === null || typeof value === 'boolean';
    return isPlain || Number.isFinite(value) ? String(value) : this.refer(value);
  }

  /** Makes the function with this body, which has a runner's parameters, beside some declarations. */
  finish(body: string, declarations = ''): (...parameters: any[]) => any {
    const names = [...Object.keys(RUNTIME), ...this.#constants.values()];
    // V8 shares one optimised body between equal sources, and then cannot fold their constants.
    const text = `'use strict'; // ${generated++}\n${declarations}\nreturn (function generated(value, node, run, place) {\n${body}\n});`;
    // oxlint-disable-next-line typescript/no-implied-eval -- this is the compiler
    return new Function(...names, text)(...Object.values(RUNTIME), ...this.#constants.keys());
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
