import { quote } from '../../issues/text.js';
import { type JsonSchema, withoutNotes } from '../schema.js';

/** A schema that `$ref` points to. */
export interface Definition {
  /** The id or the key that a user gave it. It is written under exactly that. */
  readonly id?: string | undefined;
  /** What to call it if it has no id, and that name is fit and free. */
  readonly hint?: string | undefined;
  /** Whether the hint is the name of another codec, from which this one was derived. */
  readonly isDerived?: boolean;
  readonly write: () => JsonSchema;
}

/**
 * The definitions of one document. Each is written after its first mention, not inside it.
 * An id may turn up late, so references are provisional until `nameDefinitions` has run.
 */
export class Definitions {
  readonly #references = new Map<unknown, string>();
  readonly #definitions = new Map<string, Definition>();
  readonly #schemas = new Map<string, JsonSchema | undefined>();
  readonly #owners = new Map<string, unknown>();
  readonly #forms = new Map<unknown, unknown>();
  #unnamed = 0;

  /** How many have no id. */
  get unnamed(): number {
    return this.#unnamed;
  }

  /** Throws if the id already stands for something else. */
  claim(id: string, owner: unknown): void {
    if ((this.#owners.get(id) ?? owner) !== owner) {
      throw new TypeError(`Two different codecs have the id ${quote(id)}. Give each its own`);
    }
    this.#owners.set(id, owner);
  }

  /** The reference to the one definition of `owner`. */
  refer(owner: unknown, definition: Definition): string {
    if (!this.#references.has(owner)) {
      // No URI has a space, so this is never taken for a reference to another document.
      const reference = `definition ${this.#definitions.size}`;
      this.#references.set(owner, reference);
      this.#definitions.set(reference, definition);
      if (definition.id === undefined) this.#unnamed++;
    }
    return this.#references.get(owner)!;
  }

  /**
   * A codec has one definition with its form in `fromStrings`, though that may be the only one of
   * the two that can be described. So each further form is written too, and never referred to.
   */
  verify(owner: unknown, form: unknown, definition: Definition): void {
    const first = this.#forms.get(owner) ?? form;
    this.#forms.set(owner, first);
    if (form !== first) this.refer(form, definition);
  }

  /** What a reference points to, unless that is in another document or still being written. */
  read(reference: string): JsonSchema | undefined {
    const definition = this.#definitions.get(reference);
    if (definition && !this.#schemas.has(reference)) {
      this.#schemas.set(reference, undefined);
      this.#schemas.set(reference, definition.write());
    }
    return this.#schemas.get(reference);
  }

  /** Writes them all, with those that turn up on the way. */
  write(): Map<string, Written> {
    const all = new Map<string, Written>();
    for (const [reference, { write: _, ...names }] of this.#definitions) {
      all.set(reference, { ...names, schema: this.read(reference)! });
    }
    return all;
  }
}

export interface Written extends Omit<Definition, 'write'> {
  readonly schema: JsonSchema;
}

/** The reference of a schema that adds only notes to it. */
export function soleReference(schema: JsonSchema): string | undefined {
  return Object.keys(withoutNotes(schema)).length === 1 ? schema.$ref : undefined;
}
