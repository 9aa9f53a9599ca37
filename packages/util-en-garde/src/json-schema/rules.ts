import type { SelfDescribing } from '../checks/keywords.js';
import { profileOf } from '../engine/facts.js';
import { Kind } from '../engine/kinds.js';
import type { Node } from '../engine/node.js';
import { Direction } from '../engine/run.js';
import type { Keywords, ShapeOf } from '../engine/shape.js';
import { printable } from '../issues/text.js';
import { alternativesOf, constrain } from './algebra.js';
import { Fidelity, fidelityOf } from './fidelity.js';
import { equivalentOf } from '../io-ts/equivalent.js';
import { toPattern } from './patterns.js';
import type { JsonSchema } from './schema.js';
import { omitRule, opened, type Scope } from './scope.js';
import { accepts } from './values.js';

export function describeChecks(node: Node, shape: ShapeOf<'check'>, scope: Scope): JsonSchema {
  const { inner, checks, keywords, isAsync } = shape;
  const base = scope.describe(inner, scope);
  // `eg.fullRecord` looks for its keys after their defaults have been filled in.
  if (keywords?.required && accepts(node, {}, scope)) return base;
  if (keywords) return constrain(base, keywords);

  const describeCheck = ({ keywords: own, comparesContent }: SelfDescribing): JsonSchema => {
    if (!own) return omitRule(scope, `it has ${isAsync ? 'an asynchronous' : 'a custom'} check`);
    if (own.uniqueItems && !comparesContent) return hasPrimitiveItems(inner) ? own : {};
    const fidelity = scope.side === 'input' ? fidelityOf(inner) : Fidelity.Whole;
    if (comparesContent) {
      return fidelity === Fidelity.Whole
        ? own
        : omitRule(scope, 'it compares items that decoding has changed');
    }
    const isLength = 'minLength' in own || 'maxLength' in own;
    if (fidelity < (isLength ? Fidelity.Size : Fidelity.Surface)) {
      return omitRule(scope, 'it has a check on a value that decoding has changed');
    }
    if (!isLength) return toJsonKeywords(own, scope);
    const types = alternativesOf(opened(base, scope)).map((member) => opened(member, scope).type);
    // Only a Map that was read from an object has the number of its keys for a size.
    return types.includes('object') && fidelity !== Fidelity.Size
      ? omitRule(scope, 'it has a check on the length field of an object')
      : lengthKeywords(own, types);
  };
  return (checks as readonly SelfDescribing[]).map(describeCheck).reduce(constrain, base);
}

/** `uniqueItems` compares objects by content, and a Set by identity. */
function hasPrimitiveItems({ shape }: Node): boolean {
  if (shape.type !== 'array' || !shape.rest || shape.items.length > 0) return false;
  return !(profileOf(equivalentOf(shape.rest), Direction.Is).kinds & (Kind.Object | Kind.Array));
}

/** JSON Schema has a keyword of length for each type that has one. */
function lengthKeywords({ minLength, maxLength }: Keywords, declared: unknown[]): JsonSchema {
  const types = declared.flatMap((type) => type ?? ['string', 'array', 'object']);
  const units = Object.entries({ string: 'Length', array: 'Items', object: 'Properties' });
  const side = minLength === undefined ? 'max' : 'min';
  return Object.fromEntries(
    units
      .filter(([type]) => types.includes(type))
      .map(([, unit]) => [side + unit, minLength ?? maxLength]),
  );
}

/** Turns the arguments of a check or a conversion into JSON. */
export function toJsonKeywords(keywords: Keywords, scope: Scope): JsonSchema {
  const describeKeyword = ([keyword, value]: [string, unknown]): JsonSchema => {
    if (value instanceof RegExp) {
      const pattern = toPattern(value);
      const shown = printable(String(value), 200);
      const cause = `${shown} has a flag that a schema's pattern lacks, or is not valid with the u flag`;
      return pattern ? { pattern } : omitRule(scope, cause);
    }
    if (typeof value === 'string' || typeof value === 'boolean') return { [keyword]: value };
    // Every JSON number is within such a bound.
    if (value === (/minimum/i.test(keyword) ? -Infinity : Infinity)) return {};
    return typeof value !== 'object' && Number.isFinite(Number(value))
      ? { [keyword]: Number(value) }
      : omitRule(scope, 'it has a bound that is not a JSON number');
  };
  return Object.assign({}, ...Object.entries(keywords).map(describeKeyword));
}
