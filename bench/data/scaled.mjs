// Data sets at a `scale` of 1 or 10. The small size has ten times as many inputs, so that both
// fill the processor's caches alike and only the library's own growth shows.
import { array, number, object, record, tree } from '../schema/describe.mjs';
import { events } from './events.mjs';
import { issuesWithLongIds } from './github.mjs';
import { inMixedKeyOrder } from './key-order.mjs';
import { times } from './random.mjs';
import { rows } from './rows.mjs';
import { samples } from './sample.mjs';

const scaled = (name, schema, make, fault) => (scale) => ({
  name: `${name}-x${scale}`,
  schema,
  texts: () => inMixedKeyOrder(times(20 / scale, () => make(scale))),
  faults: [fault],
});

const Point = object({ x: number, y: number });

export const longList = scaled(
  'list',
  array(events.schema),
  (scale) => samples(events.schema, 500 * scale),
  ['-1.id', '7'],
);

export const wideRecord = scaled(
  'record',
  record(Point),
  (scale) => Object.fromEntries(samples(Point, 500 * scale).map((at, id) => [`key${id}`, at])),
  ['key7.x', '7'],
);

const chain = (depth) => ({ at: { x: depth, y: 0 }, ...(depth > 1 && { next: chain(depth - 1) }) });

export const deepTree = scaled('tree', tree('at', Point), (scale) => chain(40 * scale), [
  'next.next.at.x',
  '7',
]);

export const manyRows = (scale) => rows(500 * scale, 20 / scale);

export const longText = (scale) => issuesWithLongIds(100 * scale, 10 / scale);
