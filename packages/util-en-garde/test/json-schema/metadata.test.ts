import {
  Codec,
  DateFromISOString,
  eg,
  IntFromString,
  maxLength,
  minLength,
  ObjectCodec,
  uuid,
} from 'util-en-garde';
import { toJsonSchema, withJsonSchema } from 'util-en-garde/json-schema';
import { describe, expect, test } from 'vitest';
import { schemaOf, TARGETS, validatorOf } from './validators.js';

const string = { type: 'string' };
const to = (name) => ({ $ref: `#/$defs/${name}` });
const inside = (codec) => schemaOf(eg.object({ a: codec }));

const User = eg.object({ name: eg.string }).meta({ id: 'User', description: 'A user' });
const user = {
  type: 'object',
  properties: { name: string },
  required: ['name'],
  description: 'A user',
};

test('every note is written, and a later one replaces an earlier one of its kind', () => {
  const notes = {
    title: 'T',
    description: 'D',
    deprecated: true,
    readOnly: true,
    writeOnly: false,
  };
  expect(schemaOf(eg.string.meta(notes))).toEqual({ ...string, ...notes });
  expect(
    schemaOf(eg.string.meta(notes).describe('E').meta({ title: undefined, deprecated: false })),
  ).toEqual({
    ...string,
    ...notes,
    description: 'E',
    deprecated: false,
  });
});

test('decoding is as before, an object codec stays one, and the original has no notes', () => {
  const Plain = eg.object({ n: IntFromString }, 'Plain').withMessage('one');
  const Noted = Plain.meta({ id: 'Noted' });
  expect(Noted).toBeInstanceOf(ObjectCodec);
  expect([Noted.name, Noted.props, Noted.assertDecode({ n: '1' })]).toEqual([
    'Plain',
    Plain.props,
    { n: 1 },
  ]);
  expect(Noted.safeDecode(1).issues).toEqual(Plain.safeDecode(1).issues);
  expect(Noted.withMessage('two').safeDecode(1).issues[0].message).toBe('two');
  expect(inside(Plain)).not.toHaveProperty('$defs');
});

describe('examples', () => {
  const Count = IntFromString.meta({ examples: [1, 2] });

  test('they are encoded on the input side, and as given on the output side', () => {
    expect(schemaOf(Count).examples).toEqual(['1', '2']);
    expect(
      withJsonSchema(Count)['~standard'].jsonSchema.output({ target: 'draft-07' }).examples,
    ).toEqual([1, 2]);
    const Event = eg.object({ at: DateFromISOString }).meta({ examples: [{ at: new Date(0) }] });
    expect(schemaOf(Event).examples).toEqual([{ at: '1970-01-01T00:00:00.000Z' }]);
  });

  test('OpenAPI 3.0 has room for the first', () => {
    expect(schemaOf(Count.nullable, { target: 'openapi-3.0' })).toMatchObject({
      example: '1',
      nullable: true,
    });
  });

  test('one that JSON cannot hold is left out', () => {
    expect(
      schemaOf(eg.unknown.meta({ examples: [NaN, 1n, new Date(0), [undefined], null] })).examples,
    ).toEqual([1, null]);
  });

  test('they are data, whatever their keys', () => {
    const example = { $ref: 'definition 0', const: 1 };
    const schema = schemaOf(eg.tuple([User, eg.unknown.meta({ examples: [example] })]));
    expect(schema.prefixItems[1].examples).toEqual([example]);
  });

  test('a derived codec keeps those that still fit', () => {
    const Base = eg.object({ a: eg.int }).meta({ examples: [{ a: 1 }] });
    expect(schemaOf(eg.partial(Base)).examples).toEqual([{ a: 1 }]);
    expect(schemaOf(eg.extend(Base, { b: eg.int }))).not.toHaveProperty('examples');
  });
});

describe('a codec with an id', () => {
  test('is written once, however it is reached', () => {
    const copies = [
      User,
      User.optional,
      User.withMessage('m'),
      eg.lazy(() => User),
      eg.readonly(User),
      new Codec(User),
      withJsonSchema(User),
    ];
    const { prefixItems, $defs } = schemaOf(eg.tuple(copies));
    expect(prefixItems).toEqual(copies.map(() => to('User')));
    expect($defs).toEqual({ User: user });
  });

  test('is referred to by what adds a part of its own', () => {
    const Name = eg.string.check(minLength(1)).meta({ id: 'Name' });
    const { properties, $defs } = schemaOf(
      eg.object({
        checked: Name.check(maxLength(9)),
        described: Name.describe('D'),
        noted: Name.meta({ deprecated: true }),
        filled: Name.withDefault('x'),
        nullable: Name.nullable,
        renamed: Name.meta({ id: 'Nick', title: 'T' }),
      }),
    );
    expect(properties).toEqual({
      checked: { ...to('Name'), maxLength: 9 },
      described: { ...to('Name'), description: 'D' },
      noted: { ...to('Name'), deprecated: true },
      filled: { ...to('Name'), default: 'x' },
      nullable: { anyOf: [to('Name'), { type: 'null' }] },
      renamed: to('Nick'),
    });
    expect($defs).toEqual({
      Name: { ...string, minLength: 1 },
      Nick: { ...to('Name'), title: 'T' },
    });
  });

  test('is spelled out at the root of a draft, where tools look for its type', () => {
    expect(schemaOf(User)).toEqual(user);
    expect(schemaOf(User.meta({ id: 'Admin', title: 'T' }))).toEqual({ ...user, title: 'T' });
    expect(toJsonSchema(User, { target: 'openapi-3.1' })).toEqual({
      $ref: '#/components/schemas/User',
      components: { schemas: { User: user } },
    });
  });

  test('still gives the keys of a record', () => {
    const Key = eg.literals('a', 'b').meta({ id: 'Key' });
    expect(schemaOf(eg.record(Key, eg.string))).toEqual({
      type: 'object',
      properties: { a: string, b: string },
    });
  });

  test.each([
    ['pick', eg.pick(User, ['name'])],
    ['omit', eg.omit(User, [])],
    ['extend', eg.extend(User, { age: eg.int })],
    ['extend, as the second part', eg.extend(eg.object({ age: eg.int }), User)],
    ['extend, then describe', eg.extend(User, { age: eg.int }).describe('D')],
    ['partial', eg.partial(User)],
    ['required', eg.required(User)],
    ['exactStrict', eg.exactStrict(User)],
  ])('does not hand it on through %s', (_, derived) => {
    const { properties, $defs } = schemaOf(eg.object({ derived, user: User }));
    expect(properties.derived).toMatchObject({ type: 'object', properties: { name: string } });
    expect($defs).toEqual({ User: user });
  });

  test.each(TARGETS)('cannot share it with another in %s', (target) => {
    const Other = eg.object({ name: eg.string }).meta({ id: 'User' });
    for (const codec of [eg.tuple([User, Other]), eg.array(User).meta({ id: 'User' })]) {
      expect(() => toJsonSchema(codec, { target, loose: true })).toThrow(
        new TypeError('Two different codecs have the id "User". Give each its own'),
      );
    }
  });

  test('may repeat it, and then takes the place of the earlier one', () => {
    const Again = User.describe('D').meta({ id: 'User', title: 'T' });
    expect(inside(Again).$defs).toEqual({ User: { ...user, description: 'D', title: 'T' } });
    expect(inside(withJsonSchema(User, string).meta({ id: 'User' })).$defs).toEqual({
      User: string,
    });
    expect(() => schemaOf(eg.tuple([Again, User]))).toThrow('Two different codecs');
  });

  test('keeps it from a recursion of that name that came first', () => {
    const List = eg.recursion('User', (self) => eg.array(self));
    expect(schemaOf(eg.tuple([List, User])).prefixItems).toEqual([to('User2'), to('User')]);
  });

  test.each(['a/b ~%é#', '__proto__'])('may be called %s in a draft', (id) => {
    const codec = eg.array(eg.string.check(uuid).meta({ id }));
    expect(Object.keys(toJsonSchema(codec).$defs)).toEqual([id]);
    expect([[], ['a']].map(validatorOf(codec, 'draft-07'))).toEqual([true, false]);
  });

  test('must have a name that OpenAPI allows, there', () => {
    expect(() => toJsonSchema(eg.string.meta({ id: 'a b' }), { target: 'openapi-3.1' })).toThrow(
      'OpenAPI does not allow the name "a b"',
    );
  });

  test('there may be more of them than a recursion may have levels', () => {
    const codecs = Array.from({ length: 2500 }, (_, index) => eg.string.meta({ id: `S${index}` }));
    const List = eg.recursion('List', (self) => eg.array(self));
    expect(Object.keys(toJsonSchema(eg.tuple([...codecs, List])).$defs)).toHaveLength(2501);
  });
});

describe('an id on a recursive codec names the recursion', () => {
  const meta = { id: 'Tree', title: 'T' };
  const Lazy = eg.lazy(() => eg.array(Lazy));
  const Outer = eg.lazy(() => eg.array(Outer)).meta(meta);
  const Inner = eg.array(eg.lazy(() => Inner)).meta(meta);

  test.each([
    ['outside eg.recursion', eg.recursion('Tree', (self) => eg.array(self)).meta(meta)],
    ['inside eg.recursion', eg.recursion('Other', (self) => eg.array(self).meta(meta))],
    ['added to a finished eg.lazy', Lazy.meta(meta)],
    ['outside eg.lazy', Outer],
    ['around eg.lazy', Inner],
  ])('%s', (_, codec) => {
    expect(inside(codec).$defs).toEqual({ Tree: { type: 'array', items: to('Tree'), title: 'T' } });
  });

  test('but its notes do not reach a use without them', () => {
    const { prefixItems, $defs } = schemaOf(eg.tuple([Lazy, Lazy.meta(meta)]));
    expect(prefixItems).toEqual([to('Schema'), to('Tree')]);
    expect($defs.Schema).not.toHaveProperty('title');
  });
});

test('metadata of the wrong form is an error that names it', () => {
  expect(() => eg.string.meta('User')).toThrow('Expected an object of metadata, received string');
  expect(() => inside(eg.string.meta({ example: 'a' }))).toThrow(
    'Cannot describe a in JSON Schema: .meta has no "example"',
  );
  expect(() => inside(eg.string.meta({ id: 1 }))).toThrow('the id of its metadata is number');
  expect(() => inside(eg.string.meta({ examples: 'a' }))).toThrow(
    'the examples of its metadata is string',
  );
});
