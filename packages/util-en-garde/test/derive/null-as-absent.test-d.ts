import { DateFromISOString, eg, fromSnakeCase, nullAsAbsent } from 'util-en-garde';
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
  [{ at?: Date | undefined }, { at?: string | null | undefined }]
>();

// What is derived from the result still takes the nulls.
const Note = eg.object({ giftNote: eg.string.optional, sub: eg.partial({ unitPrice: eg.int }) });
expectTypeOf(sides(fromSnakeCase(nullAsAbsent(Note)))).toEqualTypeOf<
  [
    { giftNote?: string | undefined; sub: { unitPrice?: number } },
    { gift_note?: string | null | undefined; sub: { unit_price?: number | null } },
  ]
>();
