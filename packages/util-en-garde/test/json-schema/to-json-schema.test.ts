import { NonEmptyString, withFallback } from 'io-ts-types';
import {
  BytesFromBase64,
  Codec,
  DateFromISOString,
  eg,
  email,
  greaterThan,
  IntFromString,
  ipv4,
  ipv6,
  isoDate,
  isoDateTime,
  mapFromObject,
  max,
  maxLength,
  min,
  minLength,
  pattern,
  setFromArray,
  t,
  url,
  uuid,
} from 'util-en-garde';
import { JsonNumberText, RawJson } from 'util-en-garde/json';
import { toJsonSchema } from 'util-en-garde/json-schema';
import { describe, expect, test, vi } from 'vitest';
import { schemaOf, validatorOf } from './validators.js';

const string = { type: 'string' };

test('an object is described as it is on the wire, with checks, defaults and descriptions', () => {
  const Post = eg.object({
    title: eg.string.check(minLength(1)).describe('The headline'),
    state: eg.literals('draft', 'live').withDefault('draft'),
    published: DateFromISOString.withDefault(new Date(0)),
    editor: eg.string.check(email).nullish,
  });
  expect(toJsonSchema(Post)).toEqual({
    $schema: 'https://json-schema.org/draft/2020-12/schema',
    type: 'object',
    properties: {
      title: { type: 'string', minLength: 1, description: 'The headline' },
      state: { type: 'string', enum: ['draft', 'live'], default: 'draft' },
      published: { type: 'string', format: 'date-time', default: '1970-01-01T00:00:00.000Z' },
      editor: { anyOf: [{ type: 'string', format: 'email' }, { type: 'null' }] },
    },
    required: ['title'],
  });
});

test('editing a schema changes no later one', () => {
  const Pair = eg.object({ a: eg.int, b: eg.int });
  const schema = toJsonSchema(Pair);
  schema.properties.a.type = 'edited';
  expect(schema.properties.b.type).toBe('integer');
  expect(toJsonSchema(Pair).properties.a.type).toBe('integer');
});

test('keys stay keys, even those named like keywords', () => {
  const keys = ['__proto__', '$ref', 'const', 'prefixItems'];
  const Odd = eg.exactStrict(eg.object(Object.fromEntries(keys.map((key) => [key, eg.string]))));
  for (const target of ['draft-07', 'openapi-3.0']) {
    expect(Object.entries(toJsonSchema(Odd, { target }).properties)).toEqual(
      keys.map((key) => [key, string]),
    );
  }
});

test('eg.required makes a key required even when it takes any value', () => {
  expect(schemaOf(eg.required(eg.object({ a: eg.unknown }))).required).toEqual(['a']);
});

test('eg.fullRecord requires its keys, unless it fills them in', () => {
  const requiredOf = (value) => schemaOf(eg.fullRecord(eg.literals('a', 'b'), value)).required;
  expect(requiredOf(eg.unknown)).toEqual(['a', 'b']);
  expect(requiredOf(eg.unknown.withDefault(0))).toBeUndefined();
});

describe('checks', () => {
  test('formats go by their JSON Schema names', () => {
    const checks = [email, url, uuid, ipv4, ipv6, isoDate, isoDateTime];
    expect(checks.map((check) => schemaOf(eg.string.check(check)).format).join(' ')).toBe(
      'email uri uuid ipv4 ipv6 date date-time',
    );
  });

  test.each([
    [
      eg.int.check(min(1), max(9), max(20), greaterThan(1)),
      { type: 'integer', exclusiveMinimum: 1, maximum: 9 },
    ],
    [eg.number.check(min(-Infinity), max(Infinity)), { type: 'number' }],
    [eg.bigint.check(min(1n)), { type: 'integer', minimum: 1 }],
    [
      setFromArray(eg.string).check(maxLength(2)),
      { type: 'array', items: string, uniqueItems: true, maxItems: 2 },
    ],
    [setFromArray(eg.array(eg.string)), { type: 'array', items: { type: 'array', items: string } }],
    [
      mapFromObject(eg.string).check(minLength(1)),
      { type: 'object', additionalProperties: string, minProperties: 1 },
    ],
    [
      eg.union([eg.string, eg.array(eg.string)]).check(minLength(1)),
      { anyOf: [string, { type: 'array', items: string }], minLength: 1, minItems: 1 },
    ],
  ])('on $0.name they become the keywords of its type', (codec, schema) => {
    expect(schemaOf(codec)).toEqual(schema);
  });

  test.each([
    /a|b/y,
    new RegExp('^a\\-[b\\-d]\\@\\\\-$'),
    /^\p{Lu}/u,
    new RegExp('^[\\p{Lu}]$'),
    new RegExp('^\\u{2}$'),
    new RegExp('^\\\\p$'),
  ])('%s means the same to a validator', (expression) => {
    const codec = eg.string.check(pattern(expression));
    const texts = ['b', 'cb', 'a--@\\-', 'a-c@\\-', 'É', '{', 'uu', '\u0002', '\\p'];
    expect(texts.some(codec.is)).toBe(true);
    expect(texts.map(validatorOf(codec, 'draft-07'))).toEqual(texts.map(codec.is));
  });
});

describe('defaults', () => {
  test('a factory is neither shown nor called', () => {
    const make = vi.fn<() => string>();
    const id = eg.string.withDefault(make);
    expect(schemaOf(eg.object({ id, other: eg.union([id, eg.null]) })).properties.id).toEqual(
      string,
    );
    expect(make).not.toHaveBeenCalled();
  });

  test('one that never applies is not shown', () => {
    const name = eg.string.withDefault('x');
    expect(schemaOf(name.optional)).toEqual(string);
    expect(schemaOf(eg.partial({ name })).properties.name).toEqual(string);
  });

  test('one that JSON cannot hold is not shown', () => {
    const codecs = [
      eg.number.withDefault(Infinity),
      eg.bigint.withDefault(2n ** 64n),
      eg.unknown.withDefault(new Date(0)),
      eg.bigint.withDefault(1n),
    ];
    expect(codecs.map((codec) => schemaOf(codec).default)).toEqual([
      undefined,
      undefined,
      undefined,
      1,
    ]);
  });
});

describe('recursion', () => {
  test('a recursive root is spelled out, and refers to its definition', () => {
    const Tree = eg.recursion('Tree', (self) => eg.partial({ next: self }));
    const tree = { type: 'object', properties: { next: { $ref: '#/$defs/Tree' } } };
    expect(schemaOf(Tree)).toEqual({ ...tree, $defs: { Tree: tree } });
  });

  test('mutual recursion has one definition for each codec', () => {
    const Author = eg.object(
      { books: eg.array(eg.lazy(() => Book)), best: eg.lazy(() => Book).optional },
      'Author',
    );
    const Book = eg.object({ author: eg.lazy(() => Author).nullable }, 'Book');
    expect(Object.keys(toJsonSchema(Author).$defs)).toEqual(['Book', 'Author']);
    const values = [{ books: [{ author: { books: [] } }] }, { books: [{ author: {} }] }];
    expect(values.map(validatorOf(Author, 'draft-2020-12'))).toEqual([true, false]);
  });

  test('definitions get distinct names that are safe in a reference', () => {
    const codecs = ['Node', 'Node', 'a/b #'].map((name) =>
      eg.recursion(name, (self) => eg.array(self)),
    );
    expect(Object.keys(toJsonSchema(eg.tuple(codecs)).$defs)).toEqual(['Node', 'Node2', 'Schema']);
  });

  test('a root that is lazy but not recursive needs no definition', () => {
    expect(schemaOf(eg.lazy(() => eg.string))).toEqual(string);
  });

  test('a codec that is its own member throws, since no validator would finish', () => {
    const Loop = eg.recursion('Loop', (self) => eg.union([eg.string, self]));
    for (const codec of [Loop, eg.object({ a: Loop }), eg.record(Loop, eg.string).pipe(Loop)]) {
      expect(() => toJsonSchema(codec, { loose: true })).toThrow(
        'refers to itself outside any property or item',
      );
    }
  });

  test('in OpenAPI, those without a name get names that no other has', () => {
    const namesOf = (leaf) => {
      const Tree = eg.lazy(() => eg.union([leaf, eg.array(Tree)]));
      return Object.keys(toJsonSchema(Tree, { target: 'openapi-3.1' }).components.schemas);
    };
    expect(namesOf(eg.string)).toEqual(namesOf(eg.string));
    expect(namesOf(eg.string)).not.toEqual(namesOf(eg.number));
  });

  test('a codec that makes a new codec at every level throws', () => {
    const endless = () => eg.array(eg.lazy(endless));
    expect(() => toJsonSchema(endless().check(minLength(1)))).toThrow('its recursion has no end');
    expect(() => toJsonSchema(endless())).toThrow('its recursion has no end');
  });
});

describe('io-ts types', () => {
  test('those of io-ts itself are described, wrapped or not', () => {
    const Node = t.recursion('Node', () =>
      t.strict({ tags: t.readonlyArray(t.string), next: t.union([Node, t.undefined]) }),
    );
    const values = [
      { tags: [], next: { tags: ['a'] } },
      { tags: [], next: { tags: [1] } },
    ];
    expect(values.map(validatorOf(new Codec(Node), 'draft-07'))).toEqual([true, false]);
  });

  test('a clone or a subclass that keeps a tag is not taken at its word', () => {
    class Lenient extends Codec {
      validate = () => t.success('');
    }
    for (const codec of [
      withFallback(t.string, ''),
      withFallback(eg.string, ''),
      new Lenient(t.string),
    ]) {
      expect(() => toJsonSchema(codec)).toThrow('is a custom codec');
    }
  });
});

describe('what cannot be described', () => {
  const inside = (codec) => eg.object({ a: eg.object({ 'b c': eg.array(eg.tuple([codec])) }) });

  test.each([
    [eg.date, 'Date is not a JSON value'],
    [eg.function, 'Function is not a JSON value'],
    [eg.set(eg.string), 'Set<string> is not a JSON value'],
    [eg.literal(Infinity), 'Infinity is not a JSON value'],
    [new t.Type('Money', t.string.is, t.string.validate, String), 'Money is a custom codec'],
  ])('$0.name throws with its path, in a loose schema too', (codec, cause) => {
    expect(() => toJsonSchema(inside(codec), { loose: true })).toThrow(
      `Cannot describe a["b c"][*][0] in JSON Schema: ${cause}.`,
    );
  });

  test.each([
    ['a predicate', eg.string.refine(Boolean), eg.string],
    ['a brand of io-ts', NonEmptyString, eg.string],
    ['a custom check', eg.string.check(minLength(1), () => {}), eg.string.check(minLength(1))],
    ['a pattern with a flag', eg.string.check(pattern(/a/i)), eg.string],
    ['a pattern that u would change', eg.string.check(pattern(new RegExp('\\P{L}'))), eg.string],
    [
      'the length field of an object',
      eg.object({ length: eg.int }).check(minLength(2)),
      eg.object({ length: eg.int }),
    ],
    ['a bound on a converted number', IntFromString.check(min(1)), IntFromString],
    ['a bound on a date', DateFromISOString.check(min(new Date(0))), DateFromISOString],
    ['a count of decoded bytes', BytesFromBase64.check(maxLength(3)), BytesFromBase64],
    ['a count of kept items', eg.lenientArray(eg.int).check(maxLength(3)), eg.lenientArray(eg.int)],
    ['a pipe after a conversion', IntFromString.pipe(eg.literal(1)), IntFromString],
  ])('%s throws, and a loose schema leaves it out', (_, codec, rest) => {
    expect(() => toJsonSchema(codec)).toThrow(/^Cannot describe the root .* loose: true/);
    expect(toJsonSchema(codec, { loose: true })).toEqual(toJsonSchema(rest));
  });

  test('an unknown target and a missing codec throw', () => {
    expect(() => toJsonSchema(eg.string, { target: 'toString' })).toThrow(
      'Use one of draft-2020-12, draft-07, openapi-3.0',
    );
    expect(() => toJsonSchema(undefined)).toThrow('Expected a codec');
  });
});

test('the codecs of source text are described by the JSON that they read', () => {
  expect([JsonNumberText, RawJson].map((codec) => schemaOf(codec))).toEqual([
    { type: 'number' },
    {},
  ]);
});
