import * as s from '../schema/describe.mjs';
import { inMixedKeyOrder } from './key-order.mjs';
import { times } from './random.mjs';
import { samples } from './sample.mjs';

export const Row = s.object({
  id: s.number,
  customer: s.string,
  status: s.literals('open', 'paid', 'shipped'),
  total: s.number,
  gift: s.boolean,
  note: s.nullable(s.string),
  createdAt: s.date,
});

export const rows = (count, lists) => ({
  name: `rows-${count}-${lists}`,
  schema: s.array(Row),
  texts: () => inMixedKeyOrder(times(lists, (list) => samples(Row, count, 1_000_003 + list))),
  faults: [
    ['-1.createdAt', 'soon'],
    ['-1.createdAt', 0],
    ['-1.total', '7'],
  ],
  decoded: (list) => list.map((row) => ({ ...row, createdAt: new Date(row.createdAt) })),
});

export const rowsWithCustomDate = (count, lists) => ({
  ...rows(count, lists),
  schema: s.array(s.object({ ...Row.props, createdAt: s.customDate })),
});
