import { after, Failure } from '../failure.js';

/** What all generated code may use by name. */
const RUNTIME = {
  Failure,
  after,
  isArray: Array.isArray,
  same: Object.is,
  ObjectPrototype: Object.prototype,
  // oxlint-disable-next-line typescript/unbound-method -- generated code uses `.call`
  hasOwnProperty: Object.prototype.hasOwnProperty,
};

let generated = 0;

/** One generated function and the values it refers to. Nothing else puts users' data into code. */
export class Source {
  readonly #constants = new Map<unknown, string>();
  readonly #declarations: string[] = [];

  /** The name by which the code knows a value. */
  refer(value: unknown): string {
    if (!this.#constants.has(value)) this.#constants.set(value, `$${this.#constants.size}`);
    return this.#constants.get(value)!;
  }

  /** An expression that calls a function with some other expressions. */
  call(callee: Function, ...parameters: (string | number)[]): string {
    return `${this.refer(callee)}(${parameters.join(', ')})`;
  }

  /** The name of a constant beside the function, which holds this expression. */
  declare(expression: string): string {
    const name = `own${this.#declarations.length}`;
    this.#declarations.push(`const ${name} = ${expression};`);
    return name;
  }

  /** A key or a literal, as an expression. */
  literal(value: unknown): string {
    if (typeof value === 'string') return JSON.stringify(value);
    const isPlain = value === undefined || value === null || typeof value === 'boolean';
    return isPlain || Number.isFinite(value) ? String(value) : this.refer(value);
  }

  /** Makes the function with this body. */
  finish(body: string, parameters = 'value'): (...parameters: any[]) => any {
    const names = [...Object.keys(RUNTIME), ...this.#constants.values()];
    // V8 shares one optimised body between equal sources, and then cannot fold their constants.
    const text = `'use strict'; // ${generated++}\n${this.#declarations.join('\n')}\nreturn function generated(${parameters}) {\nlet next;\n${body}\n};`;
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
