import {
  deepExact,
  deepExactStrict,
  deepPartial,
  eg,
  fromIoTs,
  fromSnakeCase,
  nullAsAbsent,
  renameKeys,
  t,
} from 'util-en-garde';
import { toComponents, withJsonSchema } from 'util-en-garde/json-schema';
import { fromStrings } from 'util-en-garde/strings';
import { expect, test } from 'vitest';
import { faultsOfComponents, schemaOf } from './validators.js';

const to = (name) => ({ $ref: `#/components/schemas/${name}` });

const Name = eg.string.meta({ id: 'Name' });
const User = eg
  .object({ firstName: Name, age: eg.int.optional })
  .meta({ id: 'User', description: 'A user', examples: [{ firstName: 'Ada' }] });

test.each([
  ['deepExact', deepExact, 'firstName'],
  ['deepExactStrict', deepExactStrict, 'firstName'],
  ['deepPartial', deepPartial, 'firstName'],
  ['nullAsAbsent', nullAsAbsent, 'firstName'],
  ['fromSnakeCase', fromSnakeCase, 'first_name'],
  ['renameKeys', (codec) => renameKeys(codec, { firstName: 'given' }), 'given'],
])('%s drops the id of what it changes, and keeps the rest', async (_, derive, key) => {
  const { schemas } = toComponents({ Pair: eg.object({ old: User, new: derive(User) }) });
  expect(schemas.Pair.properties).toMatchObject({
    old: to('User'),
    new: { properties: { [key]: to('Name') }, description: 'A user', examples: [{ [key]: 'Ada' }] },
  });
  expect(await faultsOfComponents(schemas)).toBeUndefined();
});

test('nullAsAbsent leaves the notes of a key where tools look for them', () => {
  const notes = { title: 'Id', deprecated: true, readOnly: true, examples: ['a'] };
  const { properties } = schemaOf(nullAsAbsent(eg.object({ id: eg.string.optional.meta(notes) })));
  expect(properties.id).toEqual({ anyOf: [{ type: 'string' }, { type: 'null' }], ...notes });
});

test('fromIoTs refers to the ids inside it', () => {
  const { schemas } = toComponents({ Team: fromIoTs(t.type({ members: t.array(User) })) });
  expect(schemas.Team.properties.members.items).toEqual(to('User'));
});

test.each([
  ['a date', eg.date, { type: 'string', format: 'date-time' }],
  ['an upload', eg.instanceof(File), { type: 'string', format: 'binary' }],
  ['an io-ts type', eg.array(t.string), { type: 'array', items: { type: 'string' } }],
])('fromStrings keeps the ids around %s', (_, codec, schema) => {
  const Form = eg.object({ field: codec.meta({ id: 'Field' }) });
  const meta = { id: 'Form' };
  for (const Body of [fromStrings(Form.meta(meta)), fromStrings(Form).meta(meta)]) {
    expect(toComponents({ Body }).schemas).toEqual({
      Body: to('Form'),
      Form: { type: 'object', properties: { field: to('Field') }, required: ['field'] },
      Field: schema,
    });
  }
});

test('a codec that only fromStrings can describe does not borrow that definition', () => {
  const Visit = eg.object({ at: eg.date }).meta({ id: 'Visit' });
  const Query = fromStrings(eg.object({ visit: Visit }));
  for (const codecs of [
    { Query, Visit },
    { Visit, Query },
  ])
    expect(() => toComponents(codecs)).toThrow(/Date is not a JSON value/i);
  const Count = eg.object({ n: t.number }).meta({ id: 'Count' });
  const { schemas } = toComponents({ Query: fromStrings(eg.object({ count: Count })), Count });
  expect(Object.keys(schemas).sort()).toEqual(['Count', 'Query']);
});

const forTool = (codec) =>
  withJsonSchema(codec)['~standard'].jsonSchema.input({ target: 'draft-2020-12' });

test('for a tool that merges definitions, a derived recursion does not replace its original', () => {
  const Tree = eg.recursion('Tree', (self) => eg.object({ nodeId: eg.int, next: self.optional }));
  const names = [Tree, deepPartial(Tree), fromSnakeCase(Tree)].flatMap((tree) =>
    Object.keys(forTool(eg.object({ tree })).$defs),
  );
  const hashed = expect.stringMatching(/^Tree_\w+$/);
  expect(names).toEqual(['Tree', hashed, hashed]);
  expect(new Set(names).size).toBe(3);
});

test('a tool gets only ids that OpenAPI allows', () => {
  const named = (id) => eg.object({}).meta({ id });
  const Order = eg.object({ a: named('Line item'), b: named('é'), c: named('è') });
  const { $id, $defs } = forTool(Order.meta({ id: 'An order' }));
  expect([$id, ...Object.keys($defs)]).toEqual(['An_order', 'Line_item', '_e9', '_e8']);
  expect(() => forTool(eg.tuple([named('a b'), named('a_b')]))).toThrow('Two different codecs');
});
