import { array, literals, number, object, optional, string } from '../schema/describe.mjs';
import { withTwoFaults } from './faults.mjs';
import { inMixedKeyOrder } from './key-order.mjs';
import { samples } from './sample.mjs';

function person(unknownKeys) {
  const props = {
    firstName: string,
    lastName: optional(string),
    address: object({ street: string, zip: number }, unknownKeys),
    nicknames: array(string),
    color: literals('red', 'blue'),
  };
  return object(props, unknownKeys);
}

const values = () => samples(person(), 256);

const wrongTypes = [
  ['firstName', 7],
  ['address.zip', '10115'],
  ['lastName', 7],
  ['nicknames.0', false],
  ['color', 'green'],
];

export const people = {
  name: 'people',
  schema: person('keep'),
  texts: () => inMixedKeyOrder(values()),
  faults: [...wrongTypes, ['address', undefined], ['address', null]],
};

export const invalidPeople = withTwoFaults(people, wrongTypes);

export const strictPeople = {
  ...people,
  schema: person('refuse'),
  faults: [...people.faults, ['admin', true], ['address.floor', 2]],
};

export const peopleToStrip = {
  name: 'people-to-strip',
  schema: person('strip'),
  texts: () =>
    inMixedKeyOrder(
      values().map((value, id) => ({ id, ...value, address: { ...value.address, floor: 2 } })),
    ),
  faults: people.faults,
  decoded: ({ id: _id, address: { floor: _floor, ...address }, ...rest }) => ({ ...rest, address }),
};
