import { BodyError, decode, decodeByStatus, HttpError, ResponseDecodeError } from 'decode-utils';
import { DateFromISOString, eg, EnGardeAssertionError, reportFields } from 'util-en-garde';
import { describe, expect, it } from 'vitest';
import { failureOf } from './fixtures/outcomes.js';
import { ada, Person } from './fixtures/people.js';
import { fetchBody, serveBody } from './fixtures/server.js';

describe('decode', () => {
  it('resolves to the decoded body', async () => {
    const Event = eg.object({ at: DateFromISOString });
    const event = await fetchBody({ at: '1970-01-01T00:00:01Z' }, 201).then(decode(Event));
    expect(event).toEqual({ at: new Date(1000) });
  });

  it('keeps a bigint exact', async () => {
    const row = await fetchBody('{"id":9007199254740993}').then(
      decode(eg.object({ id: eg.bigint })),
    );
    expect(row.id).toBe(9007199254740993n);
  });

  it('rejects JSON of the wrong shape with an EnGardeAssertionError that says where', async () => {
    const url = await serveBody('{\n  "firstName": 7\n}');
    const error = await failureOf(fetch(url).then(decode(Person)));
    expect(error).toBeInstanceOf(ResponseDecodeError);
    expect(error).toBeInstanceOf(EnGardeAssertionError);
    expect(error).toMatchObject({ name: 'ResponseDecodeError', status: 200, url });
    expect(error.message).toBe(
      `Person has 1 issue in the 200 response from ${url}\n` +
        '  firstName: expected string, received number (line 2, column 16)',
    );
    expect(error.stack).toContain(`ResponseDecodeError: ${error.message}\n`);
    expect(reportFields(error)).toEqual({ firstName: ['expected string, received number'] });
  });

  it('lets an error of the codec itself through', async () => {
    const bug = new RangeError('a bug');
    const Broken = eg.unknown.check(() => {
      throw bug;
    });
    expect(await failureOf(fetchBody(ada).then(decode(Broken)))).toBe(bug);
  });

  it.each([NaN, -1, '10'])('refuses a maxBytes of %s when it is declared', (maxBytes) => {
    expect(() => decode(Person, { maxBytes })).toThrow('Expected maxBytes to be a number');
  });
});

describe('decodeByStatus', () => {
  const read = decodeByStatus({
    200: Person,
    204: eg.undefined,
    404: eg.object({ title: eg.string }),
  });

  it.each([
    [200, ada],
    [204, undefined],
    [404, { title: 'Not found' }],
  ])('decodes a %i with the codec of that status', async (status, body) => {
    expect(await fetchBody(body, status).then(read)).toEqual({ status, body });
  });

  it.each([201, 500])('rejects the unlisted status %i with an HttpError', async (status) => {
    const error = await failureOf(fetchBody(ada, status).then(read));
    expect(error).toBeInstanceOf(HttpError);
    expect(error).toMatchObject({ status, body: ada });
  });

  it('holds a listed error status to its codec', async () => {
    const wrong = await failureOf(fetchBody(ada, 404).then(read));
    expect(wrong).toMatchObject({ name: 'ResponseDecodeError', status: 404 });
    expect(await failureOf(fetchBody('<html>', 404).then(read))).toBeInstanceOf(BodyError);
  });

  it('refuses a key that no status could match', () => {
    expect(() => decodeByStatus({ '2xx': Person })).toThrow('received "2xx"');
  });
});
