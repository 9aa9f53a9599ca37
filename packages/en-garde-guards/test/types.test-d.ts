import type { StandardSchemaV1 } from '@standard-schema/spec';
import eg, { assertShape, type Guard, type TypeFromGuard } from 'en-garde-guards';
import { expectTypeOf } from 'vitest';
import { getPeople, isMaybeDate, isMixed, isPerson, type Person } from './fixtures/people.js';

declare function proves<G>(guard: G): TypeFromGuard<G>;
declare const value: unknown;
declare const isUrl: (value: unknown) => value is URL;

expectTypeOf<Person>().toEqualTypeOf<{
  firstName: string;
  lastName?: string | undefined;
  birthday: Date | null;
  address?: { city: string; zip?: string | undefined } | undefined;
  nickNames?: string[] | undefined;
  color: 'red' | 'blue' | 'yellow';
}>();
expectTypeOf(isMaybeDate).toEqualTypeOf<Guard<Date | undefined>>();
expectTypeOf(isMixed).toEqualTypeOf<Guard<(string | number)[]>>();
expectTypeOf(getPeople).returns.resolves.toEqualTypeOf<Person[]>();
expectTypeOf(assertShape(isUrl)).toEqualTypeOf<(value: unknown) => URL>();

if (isPerson(value)) expectTypeOf(value).toEqualTypeOf<Person>();
expectTypeOf([value].filter(isPerson)).toEqualTypeOf<Person[]>();
expectTypeOf(['a', 1].filter(eg.string)).toEqualTypeOf<string[]>();

expectTypeOf(proves(eg.oneOf(eg.boolean, eg.bigint, eg.symbol, eg.undefined))).toEqualTypeOf<
  boolean | bigint | symbol | undefined
>();
expectTypeOf(proves(eg.string.nullable)).toEqualTypeOf<string | null>();
expectTypeOf(proves(eg.string.nullish)).toEqualTypeOf<string | null | undefined>();
expectTypeOf(eg.literal(1)).toEqualTypeOf<Guard<1>>();

enum Level {
  Low,
  High,
}
expectTypeOf(proves(eg.enum(Level))).toEqualTypeOf<Level>();
expectTypeOf(proves(eg.enum({ a: 'x', b: 2 }))).toEqualTypeOf<'x' | 2>();

abstract class Animal {
  abstract legs: number;
}
expectTypeOf(proves(eg.instanceOf(Animal))).toEqualTypeOf<Animal>();

expectTypeOf(proves(eg.tuple(eg.string, isUrl))).toEqualTypeOf<[string, URL]>();
expectTypeOf(proves(eg.tuple([eg.string, isUrl]))).toEqualTypeOf<[string, URL]>();
expectTypeOf(proves(eg.recordOf(isUrl))).toEqualTypeOf<Record<string, URL>>();
expectTypeOf(proves(eg.setOf(isUrl))).toEqualTypeOf<Set<URL>>();
expectTypeOf(proves(eg.mapOf(eg.string, isUrl))).toEqualTypeOf<Map<string, URL>>();
expectTypeOf(proves(eg.object({ a: eg.unknown, b: isUrl } as const))).toEqualTypeOf<{
  a?: unknown;
  b: URL;
}>();
expectTypeOf(proves(eg.exact(isPerson))).toEqualTypeOf<Person>();
expectTypeOf(proves(eg.exact({ a: eg.string }))).toEqualTypeOf<{ a: string }>();
expectTypeOf(proves(eg.allOf(isPerson, eg.oneOf(isUrl, isMixed)))).toEqualTypeOf<
  Person & (URL | (string | number)[])
>();
expectTypeOf(proves(eg.guard(isUrl).optional)).toEqualTypeOf<URL | undefined>();
expectTypeOf(proves(eg.refine(eg.string, (text) => text.length > 0))).toEqualTypeOf<string>();
expectTypeOf(
  proves(eg.refine(eg.string, (text): text is 'a' => text === 'a')),
).toEqualTypeOf<'a'>();

type Tree = { children: Tree[] };
const isTree: Guard<Tree> = eg.lazy(() => eg.object({ children: eg.arrayOf(isTree) }));

const isPage = <T>(item: Guard<T>) => eg.object({ items: eg.arrayOf(item) });
expectTypeOf(proves(isPage(isTree))).toEqualTypeOf<{ items: Tree[] }>();

expectTypeOf(isPerson).toExtend<StandardSchemaV1<Person, Person>>();
expectTypeOf<StandardSchemaV1.InferOutput<typeof isPerson>>().toEqualTypeOf<Person>();

// @ts-expect-error A function that proves no type is not a guard.
eg.arrayOf((item: unknown): boolean => item === 1);
// @ts-expect-error A refinement cannot be async.
eg.refine(eg.string, async () => true);
// @ts-expect-error A string has no keys to be exact about.
eg.exact(eg.string);
// @ts-expect-error A record takes no guard for its keys.
eg.recordOf(eg.string, eg.number);
// @ts-expect-error The guard must prove the declared type.
export const isWrongTree: Guard<Tree> = eg.lazy(() => eg.object({ children: eg.string }));
