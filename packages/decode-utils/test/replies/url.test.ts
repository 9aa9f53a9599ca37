import { decode } from 'decode-utils';
import { expect, it } from 'vitest';
import { failureOf } from '../fixtures/outcomes.js';
import { Person } from '../fixtures/people.js';

it.each([
  ['https://example.com/a?token=1#b', 'https://example.com/a'],
  ['https://ada:p@ss@example.com:8443/a', 'https://example.com:8443/a'],
  ['https://example.com/@ada#token', 'https://example.com/@ada'],
  ['https://example.com?mail=ada@example.org', 'https://example.com'],
  ['//ada:pass@example.com/a', '//example.com/a'],
  ['/people?token=1', '/people'],
  ['data:application/json,{"token":1}', 'data:'],
])('shows %s as %s', async (url, shown) => {
  const error = await failureOf(decode(Person)({ status: 500, url, text: '' }));
  expect(error).toMatchObject({ url: shown, message: `Unexpected status 500 from ${shown}` });
});
