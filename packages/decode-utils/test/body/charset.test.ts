import { decode } from 'decode-utils';
import { eg } from 'util-en-garde';
import { expect, it } from 'vitest';
import { failureOf } from '../fixtures/outcomes.js';
import { fetchBody } from '../fixtures/server.js';

const text = 'Zoë 😀';
const json = JSON.stringify(text);
const utf16 = (source) => Buffer.from(source, 'utf16le');
const quoted = (...bytes) => Buffer.of(0x22, ...bytes, 0x22);

function read(bytes, charset) {
  const type = `application/json${charset ? `; charset=${charset}` : ''}`;
  return fetchBody(bytes, 200, { 'content-type': type }).then(decode(eg.string));
}

it.each([
  ['UTF-8 with a byte-order mark', Buffer.from(`\uFEFF${json}`)],
  ['UTF-16LE', utf16(json)],
  ['UTF-16LE with a mark', utf16(`\uFEFF${json}`)],
  ['UTF-16BE', utf16(json).swap16()],
  ['UTF-16BE with a mark', utf16(`\uFEFF${json}`).swap16()],
])('reads %s, whatever the label', async (_, bytes) => {
  for (const label of [undefined, 'utf-8', 'utf-16']) expect(await read(bytes, label)).toBe(text);
});

it.each(['iso-8859-1', 'utf-16', 'nonsense'])('lets valid UTF-8 win over %s', async (label) => {
  expect(await read(Buffer.from(json), label)).toBe(text);
});

it.each([
  ['ISO-8859-1', quoted(0x5a, 0x6f, 0xeb), 'Zoë'],
  ['"windows-1252"', quoted(0x80, 0x93, 0x94, 0x99, 0x9f), '€“”™Ÿ'],
  ['shift_jis', quoted(0x93, 0xfa, 0x96, 0x7b), '日本'],
])('goes by the label %s when the bytes are not UTF-8', async (label, bytes, expected) => {
  expect(await read(bytes, label)).toBe(expected);
});

it('maps all of 0x80 to 0x9F as windows-1252 does', async () => {
  const bytes = Array.from({ length: 32 }, (_, index) => 0x80 + index);
  // windows-1254 is the same in this range, but for Ž and ž, and Node reads it rightly.
  const expected = Array.from(new TextDecoder('windows-1254').decode(Buffer.from(bytes)));
  expected[0x0e] = 'Ž';
  expected[0x1e] = 'ž';
  expect(await read(quoted(...bytes), 'latin1')).toBe(expected.join(''));
});

it.each([
  [undefined, quoted(0xeb), 'is not valid UTF-8, and its content type names no charset'],
  ['utf-8', quoted(0xeb), 'cannot be read as the charset of its content type, utf-8'],
  ['klingon', quoted(0xeb), 'cannot be read as the charset of its content type, klingon'],
  [undefined, utf16('"\ud800"'), 'is not valid UTF-16'],
])('never gives U+FFFD for bad bytes labelled %s', async (label, bytes, message) => {
  const error = await failureOf(read(bytes, label));
  expect(error).toMatchObject({ name: 'BodyError', reason: 'encoding' });
  expect(error.message).toContain(message);
});

it('knows a body that ends inside a character as cut off', async () => {
  expect((await failureOf(read(Buffer.from('"😀').subarray(0, 3)))).reason).toBe('cut_off');
});
