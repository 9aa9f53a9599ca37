import type { Check } from '../issues/problem.js';
import { withKeywords } from './keywords.js';
import { chooseMessage, limitProblem } from './limit.js';

/** `digits` times ten to the `exponent`. */
interface Decimal {
  readonly digits: bigint;
  readonly exponent: number;
}

/** A number as it is written, so 0.1 is one tenth and not the double nearest to that. */
function toDecimal(value: number | bigint): Decimal {
  if (typeof value === 'bigint') return { digits: value, exponent: 0 };
  const [mantissa, exponent = 0] = String(value).split('e');
  const [whole, fraction = ''] = mantissa.split('.');
  return { digits: BigInt(whole + fraction), exponent: +exponent - fraction.length };
}

function divides(step: Decimal, { digits, exponent }: Decimal): boolean {
  const shift = BigInt(10) ** BigInt(Math.abs(exponent - step.exponent));
  return !(exponent < step.exponent
    ? digits % (step.digits * shift)
    : (digits * shift) % step.digits);
}

/**
 * A whole multiple of a positive step, in decimal arithmetic and with no
 * tolerance: 19.99 is a multiple of 0.01, and `0.1 + 0.2` is not.
 *
 * @example
 * const Price = eg.number.check(multipleOf(0.01));
 */
export function multipleOf(
  step: number | bigint,
  message: string | undefined,
): Check<number | bigint>;
export function multipleOf(step: number | bigint): Check<number | bigint>;
export function multipleOf(step: number | bigint, message?: string): Check<number | bigint> {
  if (!(typeof step === 'bigint' || Number.isFinite(step)) || step <= 0) {
    throw new RangeError('multipleOf takes a finite number or a bigint above 0');
  }
  const words = chooseMessage(message, `must be a multiple of ${step}`);
  const problem = limitProblem('multiple_of', words, 'multipleOf', step);
  const decimal = toDecimal(step);
  const stepUnits = Number(decimal.digits);
  // Powers of ten are exact up to 1e22. NaN sends every value down the slow path.
  const scale = decimal.exponent > 0 || decimal.exponent < -22 ? NaN : +`1e${-decimal.exponent}`;

  const isMultiple = (value: number | bigint): boolean => {
    if (typeof value !== 'bigint') {
      if (!Number.isFinite(value)) return false;
      // A double keeps any 15 digits, so an everyday value needs no bigint.
      const units = Math.round(value * scale);
      if (Math.abs(units) < 1e15) return units / scale === value && units % stepUnits === 0;
      // A double such as 2 ** 60 is exact, though it is written rounded.
      if (Number.isSafeInteger(step) && value % stepUnits === 0) return true;
    }
    return divides(decimal, toDecimal(value));
  };
  return withKeywords((value: number | bigint) => (isMultiple(value) ? undefined : problem), {
    multipleOf: step,
  });
}
