import type { JsonSchema } from './schema.js';

export const DEFINITIONS = '#/$defs/';

/** The schemas that `$ref` points to. Each is written after its first mention, not inside it. */
export class Definitions {
  readonly #references = new Map<unknown, string>();
  readonly #writers = new Map<string, () => JsonSchema>();

  get size(): number {
    return this.#writers.size;
  }

  /** The reference to the one definition of `owner`. */
  refer(owner: unknown, wanted: string, write: () => JsonSchema): string {
    if (!this.#references.has(owner)) {
      // OpenAPI allows only these characters, and they need no escape in a reference.
      const base = /^[A-Za-z][\w.-]{0,99}$/.test(wanted) ? wanted : 'Schema';
      let name = base;
      for (let count = 2; this.#writers.has(name); count++) name = `${base}${count}`;
      this.#writers.set(name, write);
      this.#references.set(owner, DEFINITIONS + name);
    }
    return this.#references.get(owner)!;
  }

  /** Writes them all, with those that turn up on the way. */
  write(): Record<string, JsonSchema> {
    return Object.fromEntries(Array.from(this.#writers, ([name, write]) => [name, write()]));
  }
}
