import { Kind, type Kinds } from '../document/kinds.js';
import type { Schema } from '../document/schema.js';

/** No value outside `possible` is valid. `null` is settled, unless part of the schema is lost. */
interface Estimate {
  readonly possible: Kinds;
  readonly isNullCertain: boolean;
}

const UNKNOWN: Estimate = { possible: Kind.Any, isNullCertain: false };
const ANYTHING: Estimate = { possible: Kind.Any, isNullCertain: true };

const mayBeNull = ({ possible }: Estimate): boolean => (possible & Kind.Null) !== 0;

const all = (parts: readonly Estimate[]): Estimate => ({
  possible: parts.reduce<Kinds>((kinds, { possible }) => kinds & possible, Kind.Any),
  isNullCertain: parts.every(({ isNullCertain }) => isNullCertain),
});

const some = (parts: readonly Estimate[]): Estimate => ({
  possible: parts.reduce<Kinds>((kinds, { possible }) => kinds | possible, 0),
  isNullCertain: parts.some(({ isNullCertain }) => isNullCertain),
});

const opposite = (estimate: Estimate): Estimate => ({
  possible: estimate.isNullCertain ? Kind.NotNull : Kind.Any,
  isNullCertain: !mayBeNull(estimate),
});

function one(parts: readonly Estimate[]): Estimate {
  const { possible, isNullCertain } = some(parts);
  const isAmbiguous = parts.filter((part) => part.isNullCertain).length > 1;
  return {
    possible: isAmbiguous ? possible & Kind.NotNull : possible,
    isNullCertain: isNullCertain && parts.filter(mayBeNull).length === 1,
  };
}

/**
 * Works out which kinds of value a schema can accept. `null` has no content, so its verdict is
 * known here, once, and the rest of the model need not think of it.
 */
export class PossibleKinds {
  readonly #known = new Map<Schema, Estimate>();
  readonly #open = new Set<Schema>();
  /** Estimates that met an open schema, and so hold only until the outermost one is done. */
  readonly #provisional = new Map<Schema, Estimate>();
  #guesses = 0;

  of(schemas: readonly Schema[]): Kinds {
    return all(schemas.map(this.#estimate)).possible;
  }

  readonly #estimate = (schema: Schema): Estimate => {
    const known = this.#known.get(schema);
    if (known) return known;
    if (this.#open.has(schema) || this.#provisional.has(schema)) {
      this.#guesses++;
      return this.#provisional.get(schema) ?? UNKNOWN;
    }
    const guesses = this.#guesses;
    this.#open.add(schema);
    const estimate = this.#compute(schema);
    this.#open.delete(schema);
    const isFinal = this.#guesses === guesses || this.#open.size === 0;
    (isFinal ? this.#known : this.#provisional).set(schema, estimate);
    if (this.#open.size === 0) this.#provisional.clear();
    return estimate;
  };

  #compute(schema: Schema): Estimate {
    const { anyOf, oneOf, not, conditional, discriminator } = schema.keywords;
    const { kinds, warnings } = schema;
    const parts = [...schema.references(), ...schema.allOf].map(this.#estimate);
    parts.push({ possible: kinds, isNullCertain: (kinds & Kind.Null) > 0 && !warnings.length });
    if (anyOf) parts.push(some(anyOf.map(this.#estimate)));
    if (oneOf) parts.push((discriminator ? some : one)(oneOf.map(this.#estimate)));
    if (not) parts.push(opposite(this.#estimate(not)));
    if (conditional) {
      const [condition, ifTrue, ifFalse] = [
        conditional.condition,
        conditional.ifTrue,
        conditional.ifFalse,
      ].map((part) => (part ? this.#estimate(part) : ANYTHING));
      parts.push(some([all([condition, ifTrue]), all([opposite(condition), ifFalse])]));
    }
    const estimate = all(parts);
    if (!schema.isNullable) return estimate;
    return { possible: estimate.possible | Kind.Null, isNullCertain: true };
  }
}
