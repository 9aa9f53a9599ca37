import * as types from 'io-ts-types';
import { DateFromISOString, eg, fromIoTs, t, type TypeFromCodec } from 'util-en-garde';
import { expectTypeOf } from 'vitest';

const Theirs = t.intersection([
  t.type({ at: types.DateFromISOString, note: t.union([t.string, t.undefined]) }),
  t.partial({ count: t.Int }),
]);
const Ours = fromIoTs(Theirs, { replace: [[types.DateFromISOString, DateFromISOString]] });

expectTypeOf<TypeFromCodec<typeof Ours>>().toEqualTypeOf<t.TypeOf<typeof Theirs>>();
expectTypeOf<t.OutputOf<typeof Ours>>().toEqualTypeOf<t.OutputOf<typeof Theirs>>();
expectTypeOf(Ours.assertDecode).returns.toEqualTypeOf<t.TypeOf<typeof Theirs>>();
expectTypeOf(eg.pick(Ours, ['at']).assertDecode).returns.toEqualTypeOf<{ at: Date }>();

declare const FromText: t.Type<number, string, string>;
const Rebuilt = fromIoTs(FromText);
expectTypeOf<t.InputOf<typeof Rebuilt>>().toEqualTypeOf<string>();

// @ts-expect-error -- a pair has two codecs
fromIoTs(Theirs, { replace: [types.DateFromISOString, DateFromISOString] });
