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
import { toComponents } from 'util-en-garde/json-schema';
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
