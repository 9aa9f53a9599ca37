import { readdirSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { generate } from 'en-garde-generate';
import { expect, test } from 'vitest';
import { compilerErrors } from './fixtures/compiler.js';
import { json, load, moduleOf, object, openApi, ref } from './fixtures/modules.js';

const shop = openApi(
  {
    tag: { type: 'string' },
    Pet: object({ tag: ref('tag') }),
    Cat: { allOf: [ref('Pet')], nullable: true, minProperties: 1 },
    Order: object({ lost: ref('Nothing') }),
  },
  {
    paths: {
      '/pets': {
        get: { operationId: 'list-pets', responses: { 200: json(ref('Pet')) } },
        post: { operationId: 'addPet', requestBody: json(ref('Pet')), responses: {} },
      },
    },
  },
);

test('exports maps each pointer to its name', () => {
  expect(generate(shop).exports).toEqual({
    '#/components/schemas/tag': 'Tag',
    '#/components/schemas/Pet': 'Pet',
    '#/components/schemas/Cat': 'Cat',
    '#/components/schemas/Order': 'Order',
    '#/paths/~1pets/post/requestBody/content/application~1json/schema': 'addPetRequestBody',
  });
  const schema = { title: 'a tree', $defs: { 'a/b': { $defs: { Leaf: true } } } };
  expect(generate(schema).exports).toEqual({
    '#': 'ATree',
    '#/$defs/a~1b': 'AB',
    '#/$defs/a~1b/$defs/Leaf': 'Leaf',
  });
});

test.each([
  [['Cat'], ['Cat', 'Pet', 'Tag']],
  [['tag'], ['Tag']],
  [['Tag'], ['Tag']],
  [['#/components/schemas/tag'], ['Tag']],
  [['list-pets'], ['Pet', 'Tag', 'listPetsResponses']],
  [
    ['addPet', 'tag'],
    ['Pet', 'Tag', 'addPetRequestBody', 'addPetResponses'],
  ],
])('only %j writes those and what they refer to, and warns of no other', (only, names) => {
  const { module, warnings } = moduleOf(shop, { only });
  expect(Object.keys(module).sort()).toEqual(names);
  expect(warnings).toEqual([]);
});

test('the only import is the library, under the name that is given', () => {
  const { code } = generate(shop, { importFrom: '@cloudflare/util-en-garde' });
  expect(code.match(/from '.*'/g)).toEqual(["from '@cloudflare/util-en-garde'"]);
});

test('the input is left as it is, and gives the same bytes whether or not it shares objects', () => {
  const address = Object.freeze(object({ street: { type: 'string' } }));
  const schema = Object.freeze(object({ home: address, work: address }));
  expect(generate(schema)).toEqual(generate(JSON.parse(JSON.stringify(schema))));
});

const holdsItself = { properties: {} };
holdsItself.properties.self = holdsItself;
const nest = (levels, wrap) => Array.from({ length: levels }).reduce(wrap, {});

test.each(
  [
    ['{}', {}, 'Expected an OpenAPI document or a JSON Schema, received string'],
    [[], {}, 'received array'],
    [null, {}, 'received null'],
    [{ openapi: '4.0.0' }, {}, 'Cannot read openapi 4.0.0'],
    [{ swagger: '1.2' }, {}, 'Cannot read swagger 1.2'],
    [holdsItself, {}, 'contains itself at #/properties/self'],
    [nest(600, (not) => ({ not })), {}, 'more than 500 levels'],
    [nest(40, (one) => ({ allOf: [one, one] })), {}, 'aliases'],
    [shop, { only: ['Pet', 'Dog'] }, 'no schema or operation id "Dog"'],
    [{}, { only: 'Pet' }, 'Expected a list of names for only'],
    [{}, { dates: 'iso' }, 'Expected "date" or "string" for dates, received "iso"'],
    [{}, { format: true }, 'There is no option "format"'],
  ].map(([document, options, message]) => [message, () => generate(document, options)]),
)('it throws: %s', (message, run) => expect(run).toThrow(message));

test('a schema as deep as is allowed, and a chain of thousands of references, are written', () => {
  expect(generate(nest(490, (items) => ({ type: 'array', items }))).warnings).toEqual([]);
  const links = Array.from({ length: 5000 }, (_, n) => [
    `S${n}`,
    object({ next: ref(`S${n + 1}`) }),
  ]);
  const { module } = moduleOf(openApi({ ...Object.fromEntries(links), S5000: { type: 'string' } }));
  expect(module.S4999.is({ next: 'end' })).toBe(true);
});

test('every document of @readme/oas-examples generates, loads and compiles', () => {
  const folder = dirname(
    createRequire(import.meta.url).resolve('@readme/oas-examples/package.json'),
  );
  const paths = readdirSync(folder, { recursive: true }).filter((path) =>
    /^\d.*\.json$/.test(path),
  );
  expect(paths.length).toBeGreaterThan(60);
  const files = paths.map((path) => {
    const document = JSON.parse(readFileSync(join(folder, path), 'utf8'));
    const { code } = generate(document, { formats: true, int64: 'bigint' });
    load(code);
    return [path.replace(/\W/g, '-'), code];
  });
  expect(compilerErrors(Object.fromEntries(files))).toBe('');
});
