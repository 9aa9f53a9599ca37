import { sValidator } from '@hono/standard-validator';
import { Hono } from 'hono';
import { eg, t, type TypeFromCodec } from 'util-en-garde';
import { fromStrings, toSearchParams } from 'util-en-garde/strings';
import { expectTypeOf } from 'vitest';

const Search = eg.object({ page: eg.int.withDefault(1), since: eg.date.optional });
type Search = TypeFromCodec<typeof Search>;

expectTypeOf(fromStrings(Search).assertDecode(new FormData())).toEqualTypeOf<Search>();
expectTypeOf(fromStrings(t.type({ n: t.number })).assertDecode('')).toEqualTypeOf<{ n: number }>();
expectTypeOf(toSearchParams(Search, { page: 1 })).toEqualTypeOf<URLSearchParams>();
// @ts-expect-error the value must be of the decoded type
toSearchParams(Search, { page: '1' });

new Hono().get('/', sValidator('query', fromStrings(Search)), (c) => {
  expectTypeOf(c.req.valid('query')).toEqualTypeOf<Search>();
  return c.text('');
});
