import { type Codec, DateFromISOString, eg, type t } from 'util-en-garde';
import { expectTypeOf } from 'vitest';

const Stay = eg.object({ from: DateFromISOString, to: DateFromISOString.optional, n: eg.int });
const Exact = eg.exact(Stay);

expectTypeOf(Exact.props).toEqualTypeOf(Stay.props);
expectTypeOf(eg.exact(Exact).describe('A stay').props).toEqualTypeOf(Stay.props);
expectTypeOf(eg.array(Stay).props).toBeUnknown();

const Checked = Exact.checkFields(['from', 'to'], (stay) => {
  expectTypeOf(stay).toEqualTypeOf<{ from: Date; to?: Date | undefined }>();
  return undefined;
});
expectTypeOf(Checked).toEqualTypeOf(Exact);
eg.partial(Stay).checkFields(
  ['n'],
  ({ n }) => void expectTypeOf(n).toEqualTypeOf<number | undefined>(),
);
// @ts-expect-error the key is not declared
Exact.checkFields(['other'], () => undefined);
// @ts-expect-error a string has no fields
eg.string.checkFields(['length'], () => undefined);

export const propsOf = <C extends t.PartialC<t.Props>>(codec: Codec<C>): C['props'] => codec.props;
export const fieldsOf = <P extends t.Props>(codec: Codec<t.PartialC<P>>): P => codec.props;

const Log = eg.objectWithRest({ id: eg.int, note: eg.string.optional }, DateFromISOString);
const log = Log.assertDecode(0);
expectTypeOf([log.id, log.note, log.other] as const).toEqualTypeOf<
  readonly [number, string | undefined, Date]
>();
expectTypeOf(Log.encode({ id: 1, seen: new Date() }).seen).toEqualTypeOf<string>();
// @ts-expect-error a declared key is required
Log.encode({ seen: new Date() });
expectTypeOf(eg.pick(Log, ['id']).assertDecode(0)).toEqualTypeOf<{ id: number }>();
