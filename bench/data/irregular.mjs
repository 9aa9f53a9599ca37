// Log events that hardly ever share a key order: many optional keys, shuffled, and records.
import * as s from '../schema/describe.mjs';
import { inRandomKeyOrder } from './key-order.mjs';
import { samples } from './sample.mjs';

const maybe = (schema, names) => s.each(s.optional(schema), names);

const schema = s.object({
  id: s.string,
  time: s.number,
  level: s.literals('debug', 'info', 'warning', 'error'),
  ...maybe(s.string, 'message logger release environment host region traceId spanId route method'),
  ...maybe(s.number, 'status duration bytesIn bytesOut retries'),
  ...maybe(s.boolean, 'sampled handled cached'),
  tags: s.record(s.string),
  metrics: s.optional(s.record(s.number)),
  user: s.optional(s.object({ id: s.number, ...maybe(s.string, 'name email plan locale team') })),
  frames: s.array(
    s.object({
      file: s.string,
      ...maybe(s.string, 'module function source'),
      ...maybe(s.number, 'line column'),
    }),
  ),
});

export const irregular = {
  name: 'irregular',
  schema,
  texts: () => inRandomKeyOrder(samples(schema, 2000)),
  faults: [
    ['id', undefined],
    ['retries', '7'],
    ['tags.extra', 7],
    ['frames.-1.line', '7'],
  ],
};
