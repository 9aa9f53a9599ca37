import { DateFromISOString, eg, nullAsAbsent } from 'util-en-garde';
import { expectTypeOf } from 'vitest';
import { sides } from '../codec/sides.js';

const Row = eg.object({ id: eg.int, at: DateFromISOString.optional, size: eg.int.withDefault(1) });
const Page = nullAsAbsent(eg.object({ rows: eg.array(Row), byId: eg.record(eg.string, eg.int) }));

expectTypeOf(sides(Page)).toEqualTypeOf<
  [
    { rows: { id: number; at?: Date | undefined; size: number }[]; byId: Record<string, number> },
    {
      rows: { id: number; at?: string | null | undefined; size?: number | null | undefined }[];
      byId: Record<string, number>;
    },
  ]
>();
expectTypeOf(sides(eg.pick(nullAsAbsent(Row), ['at']))).toEqualTypeOf<
  [{ at?: Date | undefined }, { at?: string | undefined }]
>();
