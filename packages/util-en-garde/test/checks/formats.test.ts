import { isIPv4, isIPv6 } from 'node:net';
import fc from 'fast-check';
import { eg, email, ipv4, ipv6, isoDate, isoDateTime, url, uuid } from 'util-en-garde';
import { describe, expect, test } from 'vitest';
import { accepted, issuesFor } from './verdicts.js';

const label = 'a'.repeat(63);

// prettier-ignore
const formats = [
  {
    code: 'email', check: email, message: 'must be an email address',
    good: [
      'ada@example.com', 'A.B+tag@mail.EXAMPLE.co.uk', "!#$%&'*+-/=?^_`{|}~@example.com", '1@2.example',
      'a@xn--bcher-kva.xn--p1ai', `${'a'.repeat(64)}@${label}.${label}.${'a'.repeat(61)}`,
    ],
    bad: [
      'ada', '@example.com', 'ada@', 'ada@localhost', 'a@b@example.com', '.a@example.com', 'a.@example.com',
      'a..b@example.com', 'a b@example.com', 'a@example..com', 'a@example.com.', 'a@-x.com', 'a@x-.com',
      'a@x.-com', 'a@x.com-', 'a@x_y.com', 'a@192.0.2.1', 'a@[192.0.2.1]', '"a b"@example.com', 'é@example.com',
      'Ada <ada@example.com>', `${'a'.repeat(65)}@example.com`, `a@${label}a.com`,
      `${'a'.repeat(64)}@${label}.${label}.${'a'.repeat(62)}`,
    ],
  },
  {
    code: 'url', check: url, message: 'must be a URL',
    good: [
      'https://example.com', 'HTTP://user:pw@example.com:8080/a?b[]=1#c', 'https://[2001:db8::1]/',
      'https://münchen.example/Köln', 'mailto:ada@example.com', 'urn:isbn:0451450523', 'file:///etc/hosts',
      `https://example.com/${'a'.repeat(5000)}`, `https://${'a'.repeat(5000)}@example.com`,
    ],
    bad: [
      'example.com', '/path', '//example.com', 'https://', 'https:example.com', 'https:/example.com',
      'https:///example.com', 'https://example.com\\@other.example', 'https://exa\tmple.com',
      'https://example.com/a b', 'https://example.com:99999', 'https://[::1', `https://${'é'.repeat(1001)}`,
    ],
  },
  {
    code: 'uuid', check: uuid, message: 'must be a UUID',
    good: [
      'f81d4fae-7dec-11d0-a765-00a0c91e6bf6', '017F22E2-79B0-7CC3-98C4-DC0C0C07398F',
      '00000000-0000-0000-0000-000000000000', 'ffffffff-ffff-ffff-ffff-ffffffffffff',
    ],
    bad: [
      'f81d4fae7dec11d0a76500a0c91e6bf6', '{f81d4fae-7dec-11d0-a765-00a0c91e6bf6}',
      'g81d4fae-7dec-11d0-a765-00a0c91e6bf6', 'f81d4fae-7dec-11d0-a765-00a0c91e6bf',
      'urn:uuid:f81d4fae-7dec-11d0-a765-00a0c91e6bf6',
    ],
  },
  {
    code: 'ipv4', check: ipv4, message: 'must be an IPv4 address',
    good: ['0.0.0.0', '192.0.2.1', '255.255.255.255'],
    bad: ['256.0.0.1', '1.2.3', '1.2.3.', '1.2.3.4.', '1.2.3.4.5', '01.2.3.4', '0x7f.0.0.1', '1.2.3.4/8', '١.2.3.4'],
  },
  {
    code: 'ipv6', check: ipv6, message: 'must be an IPv6 address',
    good: [
      '2001:DB8:0:0:8:800:200C:417A', 'FF01::101', '::1', '::', '1:2:3:4:5:6:7::', '::13.1.68.3',
      '0000:0000:0000:0000:0000:FFFF:129.144.152.138',
    ],
    bad: [
      '1:2:3:4:5:6:7', '1:2:3:4:5:6:7:8:9', '1:2:3:4::5:6:7:8', '1::2::3', ':::', ':1::', '12345::', '[::1]',
      'fe80::1%eth0', '::/0', '1.2.3.4', '1.2.3.4::', '::1.2.3.04',
    ],
  },
  {
    code: 'iso_date', check: isoDate, message: 'must be a date in the form YYYY-MM-DD',
    good: ['2024-02-29', '2000-02-29', '0000-01-01', '9999-12-31'],
    bad: [
      '2023-02-29', '1900-02-29', '2023-04-31', '2023-13-01', '2023-00-10', '2023-01-00', '2023-1-1',
      '20230101', '2023-01-01T00:00:00Z',
    ],
  },
  {
    code: 'iso_date_time', check: isoDateTime, message: 'must be a date and time in the form YYYY-MM-DDThh:mm:ssZ',
    // The first five are the examples of RFC 3339, section 5.8.
    good: [
      '1985-04-12T23:20:50.52Z', '1996-12-19T16:39:57-08:00', '1990-12-31T23:59:60Z', '1990-12-31T15:59:60-08:00',
      '1937-01-01T12:00:27.87+00:20', '1991-01-01T00:59:60+01:00', '2024-01-31t09:30:00.123456789012z',
    ],
    bad: [
      '2024-01-31', '2024-01-31T09:30:00', '2024-01-31T09:30Z', '2024-01-31 09:30:00Z', '2024-02-30T09:30:00Z',
      '2024-01-31T24:00:00Z', '2024-01-31T09:30:60Z', '1990-12-31T23:59:60+01:00', '2024-01-31T09:30:00+0100',
      '2024-01-31T09:30:00+24:00', '2024-01-31T09:30:00.Z',
    ],
  },
];

describe.each(formats)('$code', ({ code, check, message, good, bad }) => {
  const codec = eg.string.check(check);

  test('accepts what its specification allows', () => {
    expect(accepted(codec, good)).toEqual(good);
  });

  test('refuses near misses, and anything around a good value', () => {
    const padded = good.flatMap((text) => [` ${text}`, `${text} `, `${text}\n`, `${text}\0`]);
    expect(accepted(codec, ['', ...bad, ...padded])).toEqual([]);
  });

  test('reports its code and its format', () => {
    expect(issuesFor(codec, bad[0])).toMatchObject([{ code, message, details: { format: code } }]);
  });

  test('answers for a million repeated characters, and for what is not a string', () => {
    const long = ['a', 'a.', '1', '1:', '-', '/', '@'].map((part) => part.repeat(1e6));
    const texts = long.flatMap((text) => [
      `${text} `,
      `a@${text} `,
      `2024-01-31T09:30:00.${text} `,
    ]);
    expect(accepted(codec, texts)).toHaveLength(0);
    expect(accepted(eg.any.check(check), [null, undefined, 1, [good[0]]])).toEqual([]);
  });
});

test("IP addresses get the verdict of Node's net module", () => {
  const joined = (separator, parts, minLength, maxLength) =>
    fc.array(fc.constantFrom(...parts), { minLength, maxLength }).map((all) => all.join(separator));
  const four = joined('.', ['0', '9', '10', '199', '249', '255', '256', '01', ''], 3, 5);
  const six = joined(':', ['', '', '0', 'a', 'FFFF', 'ab', '1', '12345', 'g', '1.2.3.4'], 2, 9);
  const texts = fc.sample(fc.oneof(four, six), { seed: 3, numRuns: 10_000 });
  expect(accepted(eg.string.check(ipv4), texts)).toEqual(texts.filter(isIPv4));
  expect(accepted(eg.string.check(ipv6), texts)).toEqual(texts.filter(isIPv6));
  expect(Math.min(texts.filter(isIPv4).length, texts.filter(isIPv6).length)).toBeGreaterThan(100);
});
