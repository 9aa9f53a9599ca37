import Ajv2020 from 'ajv/dist/2020';
import { eg, t } from 'util-en-garde';
import { toComponents, toJsonSchema, withJsonSchema } from 'util-en-garde/json-schema';
import { describe, expect, test } from 'vitest';
import { faultsOfComponents } from './validators.js';

const to = (name) => ({ $ref: `#/components/schemas/${name}` });

const User = eg.object({ name: eg.string, posts: eg.array(eg.lazy(() => Post)) });
const Post = eg.object({ author: User.describe('Who wrote it'), editor: User.nullable });

test('each codec stands under its key, and they refer to each other', () => {
  expect(toComponents({ User, Post })).toEqual({
    schemas: {
      User: {
        type: 'object',
        properties: { name: { type: 'string' }, posts: { type: 'array', items: to('Post') } },
        required: ['name', 'posts'],
      },
      Post: {
        type: 'object',
        properties: {
          author: { ...to('User'), description: 'Who wrote it' },
          editor: { anyOf: [to('User'), { type: 'null' }] },
        },
        required: ['author', 'editor'],
      },
    },
  });
});

test.each(['openapi-3.0', 'openapi-3.1'])(
  'the result makes a valid %s document',
  async (target) => {
    const Tree = eg.lazy(() => eg.array(Tree));
    const Tag = eg.string.meta({ id: 'Tag', examples: ['a'], deprecated: true });
    const { schemas } = toComponents(
      { User, Post, Page: eg.object({ tag: Tag, tree: Tree }) },
      { target },
    );
    expect(Object.keys(schemas)).toEqual(
      expect.arrayContaining(['Tag', expect.stringMatching(/^Schema_/)]),
    );
    expect(await faultsOfComponents(schemas, target)).toBeUndefined();
    delete schemas.Tag;
    expect(await faultsOfComponents(schemas, target)).toMatch("Can't resolve");
  },
);

test('for a draft, the references point to its definitions', () => {
  const { schemas } = toComponents({ User, Post }, { target: 'draft-07' });
  expect(schemas.User.properties.posts.items).toEqual({ $ref: '#/definitions/Post' });
});

test('a key names a recursion, whatever that was called', () => {
  const Lazy = eg.lazy(() => eg.array(Lazy));
  const Named = eg.recursion('Other', (self) => eg.array(self));
  const Plain = t.recursion('Plain', () => t.array(Plain));
  expect(toComponents({ A: Lazy, B: Named, C: Plain }).schemas).toEqual({
    A: { type: 'array', items: to('A') },
    B: { type: 'array', items: to('B') },
    C: { type: 'array', items: to('C') },
  });
});

test('a key takes the place of an id, and a second key refers to the first', () => {
  const Name = eg.string.meta({ id: 'Name' });
  const List = eg.array(Name);
  expect(toComponents({ List, Title: Name, Label: Name }).schemas).toEqual({
    List: { type: 'array', items: to('Title') },
    Title: { type: 'string' },
    Label: to('Title'),
  });
  expect(toComponents({ Label: Name, Name }).schemas.Label).toEqual(to('Name'));
});

test('a codec is the same with and without the interface for tools', () => {
  expect(toComponents({ User: withJsonSchema(User), Post })).toEqual(toComponents({ User, Post }));
});

test('a key for eg.string does not name every string', () => {
  expect(toComponents({ Id: eg.string, Names: eg.array(eg.string) }).schemas).toEqual({
    Id: { type: 'string' },
    Names: { type: 'array', items: { type: 'string' } },
  });
});

test('a mistake is an error that names it', () => {
  const Other = eg.string.meta({ id: 'User' });
  expect(() => toComponents({ User, List: eg.array(Other) })).toThrow('have the id "User"');
  expect(() => toComponents({ A: Other, B: eg.int.meta({ id: 'User' }) })).toThrow(
    'have the id "User"',
  );
  expect(() => toComponents({ 'a b': User })).toThrow('OpenAPI does not allow the name "a b"');
  expect(() => toComponents({ User: undefined })).toThrow('Expected a codec for "User"');
  expect(() => toComponents(User)).toThrow('Expected an object of codecs, received a codec');
  expect(() => toComponents([User])).toThrow('Expected an object of codecs, received array');
});

test('it is strict by default, and the path starts with the key', () => {
  const Form = eg.object({ name: eg.string.refine(Boolean) });
  expect(() => toComponents({ Form })).toThrow('Cannot describe Form.name in JSON Schema');
  expect(toComponents({ Form }, { loose: true }).schemas.Form.properties.name).toEqual({
    type: 'string',
  });
});

describe('a tagged union', () => {
  const Cat = eg.object({ size: eg.literal('s'), kind: eg.literal('cat') });
  const Dog = eg.object({ size: eg.literal('l'), kind: eg.literals('dog', 'wolf') });
  const Pet = eg.taggedUnion('kind', [Cat, Dog]);
  const pet = {
    oneOf: [to('Cat'), to('Dog')],
    discriminator: {
      propertyName: 'kind',
      mapping: { cat: to('Cat').$ref, dog: to('Dog').$ref, wolf: to('Dog').$ref },
    },
  };

  test.each(['openapi-3.0', 'openapi-3.1'])(
    'of named members has a discriminator in %s',
    async (target) => {
      const { schemas } = toComponents({ Pet, Cat, Dog }, { target });
      expect(schemas.Pet).toEqual(pet);
      expect(await faultsOfComponents(schemas, target)).toBeUndefined();
    },
  );

  test("Ajv's discriminator picks the member", () => {
    const { schemas } = toComponents({ Pet, Cat, Dog });
    delete schemas.Pet.discriminator.mapping;
    const ajv = new Ajv2020({ discriminator: true, strict: false });
    const validate = ajv.compile({ ...to('Pet'), components: { schemas } });
    expect([validate({ kind: 'wolf', size: 'l' }), validate({ kind: 'cat', size: 'l' })]).toEqual([
      true,
      false,
    ]);
  });

  test('it may be nullable, and have notes', () => {
    const { schemas } = toComponents({ A: Pet.nullable, B: Pet.describe('D'), Cat, Dog });
    expect([schemas.A, schemas.B]).toEqual([
      { anyOf: [pet, { type: 'null' }] },
      { ...pet, description: 'D' },
    ]);
  });

  test('eg.union finds its tag, through ids, intersections and named unions', () => {
    const Fish = eg
      .intersection([
        eg.object({ fins: eg.int }),
        eg.object({ kind: eg.literal('__proto__').meta({ id: 'Tag' }) }),
      ])
      .meta({ id: 'Fish' });
    const { schemas } = toComponents({ Animal: eg.union([Fish, Pet]), Pet });
    expect(schemas.Animal.oneOf).toEqual([to('Fish'), to('Pet')]);
    expect(Object.entries(schemas.Animal.discriminator.mapping)).toEqual([
      ['__proto__', to('Fish').$ref],
      ...['cat', 'dog', 'wolf'].map((tag) => [tag, to('Pet').$ref]),
    ]);
  });

  const member = (kind) => eg.object({ kind });
  test.each([
    ['a tag that both have', member(eg.literals('a', 'b'))],
    ['a tag that may be absent', member(eg.literal('b').withDefault('b'))],
    ['a tag with a fallback', member(eg.literal('b').withFallback('b'))],
    ['a tag that is no string', member(eg.literal(1))],
    ['a member that may be null', member(eg.literal('b')).nullable],
  ])('with %s stays an anyOf', (_, B) => {
    const A = member(eg.literal('a'));
    expect(toComponents({ U: eg.union([A, B]), A, B }).schemas.U).toEqual({
      anyOf: [to('A'), to('B')],
    });
  });

  test('with a member that has no name, and in a draft, it stays an anyOf', () => {
    expect(Object.keys(toComponents({ Pet, Cat }).schemas.Pet)).toEqual(['anyOf']);
    const named = eg.union([Cat.meta({ id: 'Cat' }), Dog.meta({ id: 'Dog' })]);
    expect(toJsonSchema(named)).toHaveProperty('anyOf');
    expect(toJsonSchema(named, { target: 'openapi-3.1' })).toHaveProperty('discriminator');
  });
});
