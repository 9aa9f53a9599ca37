// How text spells a number, a boolean and the other single values.
import { BigIntFromString, NumberFromString } from '../conversions/numbers.js';
import { Refusal, refuse } from '../engine/rules/conversions.js';
import { nodeOf } from '../engine/node-of.js';
import type { ShapeOf } from '../engine/shape.js';
import { isInteger, isRoundedInteger, survivesDouble } from '../json/text/numbers.js';
import { isJsonText, isNumberText, Verbatim } from '../json/verbatim.js';
import { Leaf } from './leaves.js';

/** Text that does not spell the value wanted. With the code `custom`, it comes close to one. */
export class Unreadable {
  constructor(
    readonly code: 'type' | 'custom',
    readonly message: string | undefined,
  ) {}
}

const COMMA = /* @__PURE__ */ new Unreadable(
  'custom',
  'must have no comma: use a point for decimals, and nothing between thousands',
);

function hasComma(text: string): boolean {
  return text.includes(',') && /^[+-]?[0-9.,]+$/.test(text) && /[0-9]/.test(text);
}

function readWith(
  conversion: typeof NumberFromString | typeof BigIntFromString,
  text: string,
): unknown {
  const value = (nodeOf(conversion).shape as ShapeOf<'convert'>).decode(text, refuse);
  if (!(value instanceof Refusal)) return value;
  return hasComma(text) ? COMMA : new Unreadable('type', value.message);
}

/** Whether the text became a whole number that it does not spell, as 9007199254740993 does. */
function isRounded(text: string, value: number): boolean {
  if (!Number.isInteger(value)) return false;
  const token = `0${text.replace(/^[+-]/, '')}`;
  return !isInteger(token) || (!survivesDouble(token) && isRoundedInteger(token));
}

function readNumber(text: string): unknown {
  // Most numbers come as JavaScript writes them.
  const usual = Number(text);
  if (Number.isSafeInteger(usual) && `${usual}` === text) return usual;
  const value = readWith(NumberFromString, text);
  return typeof value === 'number' && isRounded(text, value)
    ? new Unreadable('type', 'has more digits than a number can hold exactly')
    : value;
}

function readBoolean(text: string): unknown {
  if (/^(?:true|on|yes|1)$/i.test(text)) return true;
  if (/^(?:false|off|no|0)$/i.test(text)) return false;
  return new Unreadable('type', 'must be true or false, on or off, yes or no, or 1 or 0');
}

/** The value that text spells for a leaf, or an `Unreadable`. */
export function readText(leaf: Leaf, text: string): unknown {
  switch (leaf) {
    case Leaf.DateText:
      return text.trim();
    case Leaf.Number:
      return readNumber(text.trim());
    case Leaf.BigInt:
      return readWith(BigIntFromString, text.trim());
    case Leaf.Boolean:
      return readBoolean(text.trim());
    case Leaf.JsonNumber:
      if (isNumberText((text = text.trim()))) return new Verbatim(text, 'number');
      return hasComma(text) ? COMMA : new Unreadable('type', 'must be a number as JSON writes it');
    case Leaf.JsonValue:
      return isJsonText(text)
        ? new Verbatim(text, 'value')
        : new Unreadable('type', 'must be JSON');
    default:
      return text;
  }
}

/** Makes a function that finds the first of some literals that text spells, or else gives the text. */
export function literalReader(literals: readonly unknown[]): (text: string) => unknown {
  const order = new Map([...new Set(literals)].map((literal, index) => [literal, index]));
  const leaves = [Leaf.String];
  if (literals.some((literal) => typeof literal === 'number')) leaves.push(Leaf.Number);
  if (literals.some((literal) => typeof literal === 'boolean')) leaves.push(Leaf.Boolean);
  if (leaves.length === 1) return (text) => text;
  return (text) => {
    let first: unknown = text;
    for (const leaf of leaves) {
      const value = readText(leaf, text);
      const isEarlier = order.get(value)! < (order.get(first) ?? Infinity);
      if (isEarlier || (value === COMMA && !order.has(first))) first = value;
    }
    return first;
  };
}

/** The text for an encoded value, if it is a single value that can be read back. */
export function writeText(value: unknown): string | undefined {
  if (value instanceof Verbatim) return value.isValid() ? value.text : undefined;
  if (typeof value === 'number')
    return Number.isFinite(value) ? NumberFromString.encode(value) : undefined;
  const isSpelled = ['string', 'boolean', 'bigint'].includes(typeof value);
  return isSpelled ? String(value) : undefined;
}
