import { inMixedKeyOrder } from './key-order.mjs';
import { eventUnion } from './models.mjs';
import { samples } from './sample.mjs';

const schema = eventUnion();

export const events = {
  name: 'events',
  schema,
  texts: () => inMixedKeyOrder(samples(schema, 1000)),
  faults: [
    ['type', 'unheard.of'],
    ['type', undefined],
    ['id', '7'],
  ],
};
