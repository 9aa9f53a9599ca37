import * as Sentry from '@sentry/node';
import axios from 'axios';
import {
  type ApiMessage,
  type BodyError,
  decode,
  decodeByStatus,
  type Decoded,
  decodeEvents,
  decodeItems,
  decodeLines,
  getResult,
  type HttpError,
  httpUtilDecode,
  onDecodeFailure,
  paginate,
  paginateLinks,
  resultOf,
  type Schema,
  sentryReporter,
  type HttpResponse,
} from 'decode-utils';
import guards from 'en-garde-guards';
import got from 'got';
import ky from 'ky';
import nodeFetch from 'node-fetch';
import * as undici from 'undici';
import { DateFromISOString, eg, type Issue, t, type TypeFromCodec } from 'util-en-garde';
import * as v from 'valibot';
import { expectTypeOf } from 'vitest';
import { z } from 'zod';

const Person = eg.object({ firstName: eg.string, born: DateFromISOString.optional });
type Person = TypeFromCodec<typeof Person>;
declare const url: string;
declare const response: Response;

// Every kind of schema gives its decoded type.
expectTypeOf(fetch(url).then(decode(Person))).resolves.toEqualTypeOf<Person>();
expectTypeOf(decode(t.array(t.string))(response)).resolves.toEqualTypeOf<string[]>();
expectTypeOf(decode(guards.string.nullable)(response)).resolves.toEqualTypeOf<string | null>();
expectTypeOf(decode(z.string().transform(Number))(response)).resolves.toEqualTypeOf<number>();
expectTypeOf(decode(v.arrayAsync(v.number()))(response)).resolves.toEqualTypeOf<number[]>();
// @ts-expect-error -- a plain function is not a schema
decode(Array.isArray);

// Every kind of response fits.
expectTypeOf(axios.get(url).then(httpUtilDecode(Person))).resolves.toEqualTypeOf<Person>();
void httpUtilDecode(Person)({ status: 200, headers: { etag: 'a' }, body: {}, text: '{}' });
void httpUtilDecode(Person)({ status: 200, headers: new Headers(), body: {}, text: '{}' });
void got(url).then(decode(Person));
void got<unknown>(url, { responseType: 'json' }).then(decode(Person));
void ky(url).then(decode(Person));
void nodeFetch(url).then(decode(Person));
void undici.fetch(url).then(decode(Person));
void undici.request(url).then(decode(Person));
// @ts-expect-error -- the await is missing
void decode(Person)(fetch(url));

// The status narrows the body.
const reply = await fetch(url).then(decodeByStatus({ 200: Person, '404': z.string() }));
expectTypeOf(reply.status).toEqualTypeOf<200 | 404>();
if (reply.status === 200) expectTypeOf(reply.body).toEqualTypeOf<Person>();
else expectTypeOf(reply.body).toEqualTypeOf<string>();

// The envelope.
const envelope = await fetch(url).then(httpUtilDecode(resultOf(Person)));
expectTypeOf(envelope.success).toEqualTypeOf<true>();
expectTypeOf(envelope.errors).toEqualTypeOf<ApiMessage[]>();
expectTypeOf(envelope.result_info?.page).toEqualTypeOf<number | null | undefined>();
expectTypeOf(resultOf(DateFromISOString).encode).returns.toHaveProperty('result').toBeString();
const resultIn = <E extends { result?: unknown }>(codec: t.Type<E, any>) =>
  fetch(url).then(decode(codec)).then(getResult);
expectTypeOf(
  fetch(url)
    .then(decode(resultOf(Person)))
    .then(getResult),
).resolves.toEqualTypeOf<Person>();
expectTypeOf(resultIn(resultOf(Person.optional))).resolves.toEqualTypeOf<Person | undefined>();
expectTypeOf(resultIn(resultOf(guards.string))).resolves.toEqualTypeOf<string>();

// Users' generic wrappers compile.
const get = <S extends Schema>(schema: S): Promise<Decoded<S>> => fetch(url).then(decode(schema));
const getAs = <A>(codec: t.Type<A, unknown>): Promise<A> => fetch(url).then(decode(codec));
const getOf = <C extends t.Mixed>(codec: C): Promise<t.TypeOf<C>> => fetch(url).then(decode(codec));
const unwrap = <C extends t.Mixed>(codec: C): Promise<t.TypeOf<C>> =>
  fetch(url)
    .then(decode(resultOf(codec)))
    .then(getResult);
for (const wrapper of [get(Person), getAs(Person), getOf(Person), unwrap(Person)]) {
  expectTypeOf(wrapper).resolves.toEqualTypeOf<Person>();
}

// Long results.
const people = paginate(Person, (params) => axios.get(url, { params }));
expectTypeOf(people).toEqualTypeOf<AsyncIterableIterator<Person>>();
expectTypeOf(fetch(url).then(decodeLines(Person))).resolves.toEqualTypeOf<typeof people>();

expectTypeOf(paginateLinks(Person, new URL(url), fetch)).toEqualTypeOf<typeof people>();
expectTypeOf(decodeItems(Person, { at: ['result', 0] })(response)).toEqualTypeOf<typeof people>();

// An event's name narrows its data.
for await (const event of decodeEvents(z.number(), { end: '[DONE]' })(response)) {
  expectTypeOf(event).toEqualTypeOf<{ event: string; data: number; id: string }>();
}
for await (const { event, data } of decodeEvents({ who: Person, n: guards.number })(response)) {
  expectTypeOf(event).toEqualTypeOf<'who' | 'n'>();
  if (event === 'who') expectTypeOf(data).toEqualTypeOf<Person>();
  else expectTypeOf(data).toEqualTypeOf<number>();
}
// @ts-expect-error -- a name needs a schema
decodeEvents({ who: 'Person' });

// Monitoring.
expectTypeOf(onDecodeFailure(sentryReporter(Sentry))).toEqualTypeOf<() => void>();
onDecodeFailure((error) => {
  if (error.name === 'ResponseDecodeError') expectTypeOf(error.issues).toEqualTypeOf<Issue[]>();
  else expectTypeOf(error.reason).toExtend<string>();
});

// Every `HttpResponse` has a status, though readers also take a response with a `statusCode`.
expectTypeOf<HttpResponse['status']>().toEqualTypeOf<number>();
void decode(eg.string)({ statusCode: 200, headers: {}, body: new Uint8Array() });

// Programs switch on every reason, so a new one would stop them compiling.
expectTypeOf<BodyError['reason']>().toEqualTypeOf<
  'not_json' | 'encoding' | 'cut_off' | 'too_large' | 'already_read' | 'opaque' | 'repeated_page'
>();

// A test may write an error out, with no `text`.
const fields = { status: 404, url: '', retryAfter: undefined, body: '', problem: undefined };
export const notFound: HttpError = { name: 'HttpError', message: 'Not found', ...fields };
