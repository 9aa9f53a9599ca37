import { eg } from 'util-en-garde';
import { expect, test } from 'vitest';

const Person = eg.object(
  {
    firstName: eg.string,
    lastName: eg.string.optional,
    address: eg.object({ street: eg.string, zip: eg.number }),
    nicknames: eg.array(eg.string).optional,
    color: eg.union([eg.literal('red'), eg.literal('blue')]),
  },
  'Person',
);

test('a valid person comes back by reference', () => {
  const person = { firstName: 'Ada', address: { street: 'High Street', zip: 1 }, color: 'red' };
  expect(Person.assertDecode(person)).toBe(person);
});

test('the message has a line for each mistake', () => {
  expect(() => Person.assertDecode({ address: { street: '', zip: '1' }, color: 'green' })).toThrow(
    [
      'Person has 3 issues',
      '  firstName: missing, expected string',
      '  address.zip: expected number, received string',
      '  color: expected one of "red", "blue", received string',
    ].join('\n'),
  );
});
