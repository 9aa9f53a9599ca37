import type { Origin } from '../replies/types.js';

const MONTHS = 'JanFebMarAprMayJunJulAugSepOctNovDec';

// RFC 9110's three forms. The first pattern takes two, and the zones that careless servers write.
const HTTP_DATES = [
  /^[A-Z][a-z]{2,8}, (?<day>\d\d?)[ -](?<month>[A-Z][a-z]{2})[ -](?<year>\d\d|\d{4}) (?<time>\d\d:\d\d:\d\d) (?:GMT|UTC|(?<zone>[+-]\d{4}))$/,
  /^[A-Z][a-z]{2} (?<month>[A-Z][a-z]{2}) +(?<day>\d\d?) (?<time>\d\d:\d\d:\d\d) (?<year>\d{4})$/,
];

/** The `Retry-After` header in seconds, whether it holds a number or a date. */
export function retryAfterOf(origin: Origin): number | undefined {
  const header = origin.header?.('retry-after')?.trim() ?? '';
  if (/^\d{1,15}(\.\d+)?$/.test(header)) return Number(header);
  const then = parseHttpDate(header);
  if (then === undefined) return undefined;
  // The server's clock, where it tells it, since ours may be off.
  const now = parseHttpDate(origin.header?.('date') ?? '') ?? Date.now();
  return Math.max(0, Math.ceil((then - now) / 1000));
}

// `Date.parse` takes nearly anything, and would read the zoneless form as local time.
function parseHttpDate(text: string): number | undefined {
  const parts = (HTTP_DATES[0].exec(text) ?? HTTP_DATES[1].exec(text))?.groups;
  if (!parts || !/^(Mon|Tue|Wed|Thu|Fri|Sat|Sun)/.test(text)) return undefined;
  const month = MONTHS.indexOf(parts.month) / 3;
  const day = Number(parts.day);
  const [hour, minute, second] = parts.time.split(':').map(Number);
  const midnight = new Date(Date.UTC(fullYear(parts.year), month, day));
  if (month < 0 || midnight.getUTCDate() !== day) return undefined;
  if (hour > 23 || minute > 59 || second > 60) return undefined;
  const zone = Number(parts.zone ?? 0);
  const minutes = (hour - Math.trunc(zone / 100)) * 60 + minute - (zone % 100);
  return midnight.getTime() + (minutes * 60 + second) * 1000;
}

/** Two digits mean the latest such year that is at most 50 years ahead. */
function fullYear(digits: string): number {
  if (digits.length === 4) return Number(digits);
  const latest = new Date().getUTCFullYear() + 50;
  return latest - ((latest - Number(digits)) % 100);
}
