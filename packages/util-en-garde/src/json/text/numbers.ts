// Every `token` here is a valid JSON number.

/** A number as `digits × 10 ** exponent`, with no zero at either end of `digits`. */
interface Scaled {
  readonly digits: string;
  readonly exponent: number;
}

function scale(token: string): Scaled {
  const [, whole, fraction = '', power = 0] = /^-?(\d+)(?:\.(\d+))?(?:e(.+))?$/i.exec(token)!;
  const all = whole + fraction;
  const start = all.search(/[1-9]/);
  if (start < 0) return { digits: '', exponent: 0 };
  let end = all.length;
  while (all[end - 1] === '0') end--;
  return { digits: all.slice(start, end), exponent: Number(power) + whole.length - end };
}

function hasExponent(token: string): boolean {
  return token.includes('e') || token.includes('E');
}

function isPlainInteger(token: string): boolean {
  return !token.includes('.') && !hasExponent(token);
}

/** About how much longer a number gets when its exponent is written out as zeros. */
export function impliedZeros(token: string): number {
  return scale(token).exponent - token.length;
}

export function isInteger(token: string): boolean {
  return scale(token).exponent >= 0;
}

/** Whether a number has too many digits, as it stands or written out without its exponent. */
export function exceedsDigits(token: string, maxDigits: number): boolean {
  if (token.length <= maxDigits && !hasExponent(token)) return false;
  const { digits, exponent } = scale(token);
  const writtenOut = exponent < 0 ? Math.max(digits.length, -exponent) : digits.length + exponent;
  const written = token.split(/e/i)[0].replace(/[-.]/g, '').length;
  return Math.max(written, writtenOut) > maxDigits;
}

/** The integer that a number spells, if it is one. The caller has limited its digits. */
export function toBigInt(token: string): bigint | undefined {
  if (isPlainInteger(token)) return BigInt(token);
  const { digits, exponent } = scale(token);
  if (exponent < 0) return undefined;
  const size = BigInt(digits) * 10n ** BigInt(exponent);
  return token.startsWith('-') ? -size : size;
}

/** Whether the nearest double, printed, is the same number. */
export function survivesDouble(token: string): boolean {
  const double = Number(token);
  if (!Number.isFinite(double)) return false;
  const [before, after] = [scale(token), scale(String(double))];
  return before.digits === after.digits && before.exponent === after.exponent;
}

/** A quantity such as `6.02e23` passes, though no double is exactly that: it prints as it came. */
export function isRoundedInteger(token: string): boolean {
  const double = Number(token);
  if (Math.abs(double) <= Number.MAX_SAFE_INTEGER || !isInteger(token)) return false;
  if (!isPlainInteger(token) && survivesDouble(token)) return false;
  return !Number.isFinite(double) || BigInt(double) !== toBigInt(token);
}
