import type { Check } from '../issues/problem.js';
import { isDateTime, isFullDate } from './grammars/calendar.js';
import { isEmail } from './grammars/email.js';
import { isIpv4, isIpv6 } from './grammars/ip.js';
import { isUrl } from './grammars/url.js';
import { withKeywords } from './keywords.js';
import { limitProblem } from './limit.js';

/** `schemaName` is what JSON Schema calls the format. */
function format(
  code: string,
  words: string,
  test: (text: string) => boolean,
  schemaName = code,
): Check<string> {
  const problem = limitProblem(code, `must be ${words}`, 'format', code);
  return withKeywords(
    (text: string) => (typeof text === 'string' && test(text) ? undefined : problem),
    { format: schemaName },
  );
}

/**
 * An email address as RFC 5321 has it, in ASCII, with a dot in its domain.
 * It refuses a quoted name, and an IP address in place of the domain.
 *
 * @example
 * eg.string.check(email).is('ada@example.com'); // true
 */
export const email: Check<string> = /* @__PURE__ */ format('email', 'an email address', isEmail);

/**
 * An absolute URL of the WHATWG URL Standard, with any scheme: `javascript:` too. It refuses
 * white space, backslashes and missing slashes, which `new URL` would quietly repair.
 *
 * @example
 * const Link = eg.string.check(url, pattern(/^https:/));
 */
export const url: Check<string> = /* @__PURE__ */ format('url', 'a URL', isUrl, 'uri');

/**
 * A UUID as RFC 9562 writes it, of any version, in either letter case.
 *
 * @example
 * eg.string.check(uuid).is('f81d4fae-7dec-11d0-a765-00a0c91e6bf6'); // true
 */
export const uuid: Check<string> = /* @__PURE__ */ format('uuid', 'a UUID', (text) =>
  /^[\da-f]{8}(?:-[\da-f]{4}){3}-[\da-f]{12}$/i.test(text),
);

/**
 * An IPv4 address in four decimal parts. It refuses leading zeros, which some read as octal.
 *
 * @example
 * eg.string.check(ipv4).is('192.0.2.1'); // true
 */
export const ipv4: Check<string> = /* @__PURE__ */ format('ipv4', 'an IPv4 address', isIpv4);

/**
 * An IPv6 address in any of the forms of RFC 4291, without brackets, zone or prefix length.
 *
 * @example
 * eg.string.check(ipv6).is('2001:db8::1'); // true
 */
export const ipv6: Check<string> = /* @__PURE__ */ format('ipv6', 'an IPv6 address', isIpv6);

/**
 * A day that exists, as RFC 3339 writes it. The value stays a string.
 *
 * @example
 * eg.string.check(isoDate).is('2023-02-30'); // false
 */
export const isoDate: Check<string> = /* @__PURE__ */ format(
  'iso_date',
  'a date in the form YYYY-MM-DD',
  isFullDate,
  'date',
);

/**
 * An RFC 3339 timestamp, with its seconds and its zone. The value stays
 * a string; to get a Date, use `DateFromISOString`.
 *
 * @example
 * eg.string.check(isoDateTime).is('2024-02-29T12:00:00+01:00'); // true
 */
export const isoDateTime: Check<string> = /* @__PURE__ */ format(
  'iso_date_time',
  'a date and time in the form YYYY-MM-DDThh:mm:ssZ',
  isDateTime,
  'date-time',
);
