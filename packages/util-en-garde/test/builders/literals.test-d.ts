import { type Codec, eg, type ObjectCodec, type t } from 'util-en-garde';
import { expectTypeOf } from 'vitest';

const Color = eg.literals('red', 'blue');
expectTypeOf(Color.values).toEqualTypeOf<readonly ['red', 'blue']>();
expectTypeOf(Color.describe('A color').values).toEqualTypeOf<readonly ['red', 'blue']>();
expectTypeOf(eg.literals(...Color.values, null).values).toEqualTypeOf<
  readonly ['red', 'blue', null]
>();
expectTypeOf(eg.string.values).toBeUnknown();

// It stands for any codec of the same literals, and any such codec for it.
type Plain = Codec<t.Type<'red' | 'blue'>>;
export const plain: Plain = Color;
export const fields: ObjectCodec<{ color: Plain }> = eg.object({ color: Color });
export const list: Codec<t.ArrayC<Plain>> = eg.array(Color);
export const maybe: Codec<t.UnionC<[Plain, t.UndefinedC]>> = Color.optional;
export const same: (typeof Color)[] = [plain, Color.withFallback('red')];

// The order of the literals makes no other type.
const Reversed = eg.literals('blue', 'red');
const Shirt = eg.object({ color: Color.optional });
export const reversed: typeof Color = Reversed;
export const shirt: typeof Shirt = eg.object({ color: Reversed.optional });
// @ts-expect-error other literals do
export const other: typeof Color = eg.literals('red', 'green');

declare const names: ('red' | 'blue')[];
export const listed: typeof Color = eg.literals(...names);
expectTypeOf(eg.literals(...names).values).toEqualTypeOf<readonly ('red' | 'blue')[]>();
