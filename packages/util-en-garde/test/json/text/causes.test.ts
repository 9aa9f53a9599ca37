import { inspect } from 'node:util';
import { eg } from 'util-en-garde';
import { JsonSyntaxError, parseJson } from 'util-en-garde/json';
import { expect, test } from 'vitest';
import { thrownBy } from '../outcomes.js';

const errorOf = (text) => thrownBy(() => parseJson(eg.unknown, text));

test.each([
  ['', 'empty', 0, 'empty'],
  [' \n', 'empty', 2, 'empty'],
  ['[1,]', 'malformed', 2, 'trailing comma'],
  ['{"a":1 , }', 'malformed', 7, 'trailing comma'],
  ['// note\n1', 'malformed', 0, 'comments'],
  ['{"a":1 /* note */}', 'malformed', 7, 'comments'],
  ['1 # note', 'malformed', 2, 'comments'],
  ["{'a':1}", 'malformed', 1, 'single quotes'],
  ["['a']", 'malformed', 1, 'single quotes'],
  ['{“a”:1}', 'malformed', 1, 'typographic'],
  ['```json\n{}\n```', 'malformed', 0, 'Markdown'],
  ['{a:1}', 'malformed', 1, 'a key in double quotes'],
  ['{"a" 1}', 'malformed', 5, 'a colon'],
  ['[1 2]', 'malformed', 3, 'a comma or the end of the array'],
  ['{"a":1]', 'malformed', 6, 'a comma or the end of the object'],
  ['[1]]', 'malformed', 3, 'the end of the text'],
  ['[,1]', 'malformed', 1, 'expected a value'],
  ['[NaN]', 'malformed', 1, 'no NaN'],
  ['[-Infinity]', 'malformed', 1, 'Infinity'],
  ['[True]', 'malformed', 1, 'true, false and null'],
  ['[007]', 'malformed', 1, 'leading zero'],
  ['[.5]', 'malformed', 1, 'starts with a digit'],
  ['[1.]', 'malformed', 3, 'lacks a digit'],
  ['[\u00a01]', 'malformed', 1, 'invisible character'],
  ['"C:\\Users"', 'malformed', 3, 'invalid escape'],
  ['"a\nb"', 'malformed', 2, 'line break'],
  ['"a\tb"', 'malformed', 2, 'control character'],
  ['Bad Gateway', 'malformed', 0, 'not JSON'],
  ['502 Bad Gateway', 'malformed', 4, 'the end of the text'],
  ['\n<!DOCTYPE html><html>', 'html', 1, 'HTML'],
  ['<h1>Oops</h1>', 'html', 0, 'HTML'],
  ['{"a":1}\n{"a":2}', 'multiple_documents', 8, 'several documents'],
  ['1 2', 'multiple_documents', 2, 'several documents'],
])('%j is %s at offset %i, and the message mentions "%s"', (text, reason, offset, words) => {
  expect(errorOf(text)).toMatchObject({ reason, offset, message: expect.stringContaining(words) });
});

test('a document is known to be cut off wherever it is cut', () => {
  const whole = '{"a\\u00e9\\n": [true, false, null, -1.5e+10, {}], "b": "c"}';
  for (let length = 1; length < whole.length; length++) {
    expect(errorOf(whole.slice(0, length))).toMatchObject({ reason: 'truncated', offset: length });
  }
});

test('the error is a SyntaxError with a name, a line and a column', () => {
  const error = errorOf('{\r\n  "a": 1,\r\n  oops');
  expect(error).toBeInstanceOf(JsonSyntaxError);
  expect(error).toBeInstanceOf(SyntaxError);
  expect(error).toMatchObject({ name: 'JsonSyntaxError', line: 3, column: 3, offset: 16 });
  expect(error.message).toMatch(/ \(line 3, column 3\)$/);
});

test.each(['hunter2', '{"hunter2": hunter2}', '["hunter2', '<p>hunter2'])(
  'the error quotes nothing of %j',
  (text) => {
    const error = errorOf(text);
    expect(inspect(error, { showHidden: true }) + JSON.stringify(error)).not.toContain('hunter');
  },
);
