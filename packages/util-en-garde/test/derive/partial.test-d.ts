import { DateFromISOString, deepPartial, eg, mapFromObject, t } from 'util-en-garde';
import { expectTypeOf } from 'vitest';
import { sides } from '../codec/sides.js';

const Address = eg.object({ zip: eg.string, since: DateFromISOString });
const User = eg.object({
  role: eg.literals('admin', 'guest').withDefault('guest'),
  address: Address.nullable,
  homes: eg.array(Address),
  byName: eg.record(eg.string, Address),
  site: eg.instanceof(URL),
  extra: eg.unknown,
});
type Sides<At> = {
  address?: { zip?: string; since?: At } | null;
  homes?: { zip: string; since: At }[];
  byName?: { [key: string]: { zip?: string; since?: At } };
  site?: URL;
  extra?: unknown;
};
const [decoded, encoded] = sides(deepPartial(eg.omit(User, ['role'])));
expectTypeOf(decoded).toEqualTypeOf<Sides<Date>>();
expectTypeOf(encoded).toEqualTypeOf<Sides<string>>();
expectTypeOf(sides(deepPartial(User))[0].role).toEqualTypeOf<'admin' | 'guest' | undefined>();

// A union's tag stays, and no other literal.
const unit = eg.literals('cm', 'in');
const Shape = eg.union([
  eg.object({ kind: eg.literal('circle'), unit, radius: eg.number }),
  eg.object({ kind: eg.literal('square'), unit, side: eg.number }),
]);
type Shape =
  | { kind: 'circle'; unit?: 'cm' | 'in'; radius?: number }
  | { kind: 'square'; unit?: 'cm' | 'in'; side?: number };
expectTypeOf(sides(deepPartial(Shape))).toEqualTypeOf<[Shape, Shape]>();
expectTypeOf(sides(deepPartial(eg.object({ shape: Shape.nullable })))[0]).toEqualTypeOf<{
  shape?: Shape | null;
}>();
expectTypeOf(sides(deepPartial(Shape.types[0].nullable))[0]).toEqualTypeOf<{
  kind?: 'circle';
  unit?: 'cm' | 'in';
  radius?: number;
} | null>();

// What a conversion makes stays whole, on both sides.
const Point = eg.convert(eg.string, eg.object({ x: eg.number }), {
  decode: (text) => ({ x: +text }),
  encode: ({ x }) => `${x}`,
});
const Zip = eg.object({ zip: eg.string });
expectTypeOf(sides(deepPartial(eg.object({ at: Point, zips: mapFromObject(Zip) })))).toEqualTypeOf<
  [
    { at?: { x: number }; zips?: Map<string, { zip: string }> },
    { at?: string; zips?: Record<string, { zip: string }> },
  ]
>();

interface Tree {
  name: string;
  left?: Tree | undefined;
}
const Tree = eg.recursion<Tree>('Tree', (self) =>
  eg.object({ name: eg.string, left: self.optional }),
);
deepPartial(Tree).encode({ left: { left: {} } });
expectTypeOf(deepPartial(Tree).assertDecode(0).left?.left?.name).toEqualTypeOf<
  string | undefined
>();

// The result is object-like.
const Patch = deepPartial(eg.intersection([eg.object({ Zip }), t.type({ id: t.number })]));
expectTypeOf(sides(Patch)[0]).toEqualTypeOf<{ Zip?: { zip?: string }; id?: number }>();
expectTypeOf(sides(eg.pick(Patch, ['Zip']))[0]).toEqualTypeOf<{
  Zip?: { zip?: string } | undefined;
}>();
expectTypeOf(sides(eg.extend(deepPartial(Zip), { id: eg.int }))[0]).toEqualTypeOf<{
  zip?: string | undefined;
  id: number;
}>();
expectTypeOf(sides(eg.exact(deepPartial(eg.exact(Zip))))[0]).toEqualTypeOf<{ zip?: string }>();
