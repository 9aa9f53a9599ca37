import { dayExists } from '../checks/grammars/calendar.js';
import type { Refusal } from '../engine/rules/conversions.js';
import type { Fail } from './built-in.js';

const enum Code {
  Space = 32,
  Plus = 43,
  Minus = 45,
  Dot = 46,
  Zero = 48,
  Colon = 58,
  T = 84,
  Z = 90,
  LowerT = 116,
  LowerZ = 122,
}

/** So far below zero that any sum of fields with this among them is negative. */
const NOT_DIGITS = -1_000_000;

const MALFORMED = 'must be an ISO 8601 date, such as 2024-01-31 or 2024-01-31T09:30:00Z';

function twoDigits(text: string, at: number): number {
  const tens = text.charCodeAt(at) - Code.Zero;
  const ones = text.charCodeAt(at + 1) - Code.Zero;
  return tens >= 0 && tens <= 9 && ones >= 0 && ones <= 9 ? tens * 10 + ones : NOT_DIGITS;
}

/** Days since 1970. Years begin in March here, which puts a leap day last. */
function daysSinceEpoch(year: number, month: number, day: number): number {
  // A whole number of 400-year cycles keeps every quotient positive, so that `| 0` rounds down.
  const years = year + 1_000_000 - (month > 2 ? 0 : 1);
  const centuries = (years / 100) | 0;
  const beforeMonth = ((153 * (month > 2 ? month - 3 : month + 9) + 2) / 5) | 0;
  const leapDays = (years >> 2) - centuries + (centuries >> 2);
  return years * 365 + leapDays + beforeMonth + day - 365_961_969;
}

/** The minutes ahead of UTC that the rest of the text spells, as ±hh, ±hhmm or ±hh:mm. */
function readOffset(text: string, at: number): number | undefined {
  const sign = text.charCodeAt(at);
  const size = text.length - at;
  const hasMinutes = size === 5 || (size === 6 && text.charCodeAt(at + 3) === Code.Colon);
  if ((sign !== Code.Plus && sign !== Code.Minus) || !(hasMinutes || size === 3)) return undefined;
  const hours = twoDigits(text, at + 1);
  const minutes = hasMinutes ? twoDigits(text, text.length - 2) : 0;
  if (hours + minutes < 0 || hours > 23 || minutes > 59) return undefined;
  return sign === Code.Plus ? hours * 60 + minutes : -hours * 60 - minutes;
}

/** Milliseconds from midnight UTC, for the time that follows a date, or what is wrong with it. */
function readTime(text: string, start: number): number | string {
  const separator = text.charCodeAt(start);
  if (separator !== Code.T && separator !== Code.LowerT && separator !== Code.Space)
    return MALFORMED;
  const hour = twoDigits(text, start + 1);
  const minute =
    text.charCodeAt(start + 3) === Code.Colon ? twoDigits(text, start + 4) : NOT_DIGITS;
  let second = 0;
  let millisecond = 0;
  let at = start + 6;
  let next = text.charCodeAt(at);
  if (next === Code.Colon) {
    second = twoDigits(text, at + 1);
    next = text.charCodeAt((at += 3));
    if (next === Code.Dot) {
      const first = ++at;
      while ((next = text.charCodeAt(at)) >= Code.Zero && next < Code.Zero + 10) {
        if (at < first + 3) millisecond = millisecond * 10 + next - Code.Zero;
        at++;
      }
      if (at === first || at > first + 9) return 'must have 1 to 9 digits after the point';
      if (at < first + 3) millisecond *= at === first + 1 ? 100 : 10;
    }
  }
  if (hour + minute + second < 0) return MALFORMED;
  if (hour > 23 || minute > 59 || second > 59) return 'must have a time from 00:00:00 to 23:59:59';
  if (at === text.length) return 'the time zone is missing: add Z or an offset such as +01:00';
  const isUtc = (next === Code.Z || next === Code.LowerZ) && at + 1 === text.length;
  const offset = isUtc ? 0 : readOffset(text, at);
  if (offset === undefined) return MALFORMED;
  return ((hour * 60 + minute - offset) * 60 + second) * 1000 + millisecond;
}

/** Reads digits by hand: `new Date(text)` is slower, guesses, and uses the machine's zone. */
export function readIsoString(text: string, fail: Fail): Date | Refusal {
  const sign = text.charCodeAt(0);
  // Years outside 0 to 9999 have a sign and six digits.
  const at = sign === Code.Plus || sign === Code.Minus ? 3 : 0;
  let year = twoDigits(text, at) * 100 + twoDigits(text, at + 2);
  const month = twoDigits(text, at + 5);
  const day = twoDigits(text, at + 8);
  const hasDashes =
    text.charCodeAt(at + 4) === Code.Minus && text.charCodeAt(at + 7) === Code.Minus;
  if (!hasDashes || year + month + day < 0) return fail(MALFORMED);
  if (at > 0) {
    year += twoDigits(text, 1) * 10_000;
    if (year < (sign === Code.Minus ? 1 : 0)) return fail(MALFORMED);
    if (sign === Code.Minus) year = -year;
  }
  if (!dayExists(year, month, day)) return fail('must be a day that exists');
  const time = text.length === at + 10 ? 0 : readTime(text, at + 10);
  if (typeof time === 'string') return fail(time);
  return dateAt(daysSinceEpoch(year, month, day) * 86_400_000 + time, fail);
}

export function dateAt(time: number, fail: Fail): Date | Refusal {
  return Math.abs(time) <= 8.64e15 ? new Date(time) : fail('must be within the range of a Date');
}
