import { generate } from 'en-garde-generate';
import { expect, test } from 'vitest';
import { PRELUDE } from '../../src/code/prelude.js';
import { Library } from '../../src/code/library.js';
import { compilerErrors } from '../fixtures/compiler.js';
import {
  expectVerdicts,
  json,
  moduleOf,
  object,
  openApi,
  ref,
  rootOf,
} from '../fixtures/modules.js';

const text = { type: 'string' };
const at = { type: 'string', format: 'date-time' };

test('a module reads as a person would write it', () => {
  const schemas = {
    cat: { allOf: [ref('pet'), object({ lives: { type: 'integer', minimum: 0, maximum: 9 } })] },
    pet: object(
      { name: { ...text, description: 'What it is called' }, born: { ...at, nullable: true } },
      { description: 'An animal.\n\nAt home.', deprecated: true },
    ),
    tree: object(
      { pets: { type: 'array', items: ref('pet') }, next: ref('tree') },
      { required: [] },
    ),
  };
  expect(generate(openApi(schemas)).code).toMatchInlineSnapshot(`
    "// Written by en-garde-generate. Running it again replaces this file.
    import {
      Codec,
      DateFromISOString,
      eg,
      max,
      min,
      type OutputFromCodec,
      type t,
      type TypeFromCodec,
    } from 'util-en-garde';

    /** A Date has no leap second and few digits after the point, though a valid text may. */
    const dateTime = eg.string
      .normalize((text) =>
        text.length > 30 || text[17] === '6'
          ? text.replace(/(:\\d\\d):60(?!\\d)(?:\\.\\d+)?/, '$1:59.999').replace(/(\\.\\d{9})\\d+/, '$1')
          : text,
      )
      .pipe(DateFromISOString, 'date-time');

    /**
     * An animal.
     *
     * At home.
     * @deprecated
     */
    export const Pet = eg.object({
      /** What it is called */
      name: eg.string,
      born: dateTime.nullable,
    }, 'Pet');
    export type Pet = TypeFromCodec<typeof Pet>;

    export const Cat = eg.extend(Pet, { lives: eg.int.check(min(0), max(9)) }, 'Cat');
    export type Cat = TypeFromCodec<typeof Cat>;

    export type Tree = {
      pets?: Pet[] | undefined;
      next?: Tree | undefined;
    };
    export type TreeEncoded = {
      pets?: OutputFromCodec<typeof Pet>[] | undefined;
      next?: TreeEncoded | undefined;
    };
    export const Tree: Codec<t.Type<Tree, TreeEncoded>> = eg.lazy(() => eg.object({
      pets: eg.array(Pet).optional,
      next: Tree.optional,
    }), 'Tree');
    "
  `);
});

test('recursion is only where there is a cycle, whatever the order of the document', () => {
  const schemas = {
    Top: object({ a: ref('A') }),
    A: { type: 'array', items: ref('B') },
    B: { type: 'object', properties: { x: ref('A'), leaf: ref('Leaf') } },
    Leaf: at,
  };
  const { code, module } = moduleOf(openApi(schemas));
  expect([...code.matchAll(/const (\w+).* = eg\.lazy/g)].map(([, name]) => name).sort()).toEqual([
    'A',
    'B',
  ]);
  expectVerdicts(module.Top, [{ a: [{ x: [{}] }] }], [{ a: [{ x: [1] }] }]);
  expect(compilerErrors({ code })).toBe('');
});

test('the types are those of the data', () => {
  const It = {
    type: 'object',
    required: ['any', 'pair', 'tree'],
    properties: {
      at,
      pair: { type: 'array', prefixItems: [text, { type: 'integer' }], minItems: 2, items: false },
      counts: { type: 'object', additionalProperties: { type: 'integer', format: 'int64' } },
      tree: ref('Tree'),
    },
  };
  const Tree = object({ at, children: { type: 'array', items: ref('Tree') } });
  const responses = { 200: json(ref('It')), 404: json(at), '4XX': json(text) };
  const paths = { '/': { get: { operationId: 'it', responses } } };
  const { code } = generate(openApi({ It, Tree }, { openapi: '3.1.0', paths }), {
    int64: 'bigint',
  });
  const use = `
    import { decodeByStatus } from 'decode-utils';
    import { It, itResponses, Tree } from './api.js';
    type Same<A, B> = [A, B] extends [B, A] ? (0 extends 1 & A ? false : true) : false;
    export const same: [
      Same<It['at'], Date | undefined>,
      Same<It['pair'], [string, number]>,
      Same<It['counts'], Record<string, bigint> | undefined>,
      Same<It['any'], {} | null>,
      Same<Tree['children'][number]['at'], Date>,
      Same<ReturnType<typeof Tree.encode>['children'][number]['at'], string>,
    ] = [true, true, true, true, true, true];
    export async function read(response: Response): Promise<string | number> {
      const { status, body } = await decodeByStatus(itResponses)(response);
      return status === 200 ? body.pair[1] : status === 404 ? body.getTime() : body.trim();
    }`;
  expect(compilerErrors({ api: code, use })).toBe('');
});

test('declarations are emitted for types that would be too long to infer', () => {
  const levels = Array.from({ length: 24 }, (_, n) => [
    `L${n}`,
    object({ left: ref(`L${n + 1}`), right: ref(`L${n + 1}`) }),
  ]);
  const { code } = generate(openApi({ ...Object.fromEntries(levels), L24: at }));
  expect(code).not.toContain('lazy');
  expect(compilerErrors({ code })).toBe('');
});

test('each definition of the prelude compiles with only what it says it uses', () => {
  const files = Object.keys(PRELUDE).flatMap((name) =>
    [false, true].map((isRecursive) => {
      const library = new Library();
      library.use(name);
      const code = [...library.write('util-en-garde', isRecursive), `export { ${name} };`];
      return [`${name}-${isRecursive}`, code.join('\n')];
    }),
  );
  expect(compilerErrors(Object.fromEntries(files))).toBe('');
});

const AWKWARD = [
  ...`__proto__ constructor toString class default await eg t Codec integer Date Object Array Error
    Map Set Record Promise Number JSON Symbol Function Partial undefined pet Pet PET pet_ Pet2 1st $ - é 名前 😀
    a/b~c %41 ' " \` \${x} \\ */ TreeEncoded`.split(/\s+/),
  '',
  'a\nb\u2028c\r',
  '\ud800\u202e\0',
  '*/ throw new Error(); /*',
  '@ts-expect-error',
  'a\n// @ts-expect-error',
];

test('any name or text stays text, and names that collide are told apart', () => {
  const pointerOf = (name) =>
    `#/components/schemas/${name.replaceAll('~', '~0').replaceAll('/', '~1')}`;
  const each = (make) => Object.fromEntries(AWKWARD.map((name) => [name, make(name)]));
  const schemas = each((name) => ({
    ...object({ [name]: { const: name, description: name } }, { title: name, description: name }),
    not: { const: { [name]: name, other: 1 } },
    dependentSchemas: { lost: { $ref: `other#${name}` } },
  }));
  const fields = each((name) => ({ type: 'string', description: name }));
  schemas.Tree = {
    type: 'object',
    properties: { ...fields, at, next: ref('Tree') },
    minProperties: 1,
  };
  const paths = Object.fromEntries(
    AWKWARD.map((name) => [
      `/${name}`,
      { get: { operationId: name, summary: name, responses: { '2XX': { description: name } } } },
    ]),
  );
  const { code, module, exports } = moduleOf(openApi(schemas, { openapi: '3.1.0', paths }));

  for (const name of AWKWARD) {
    const codec = module[exports[pointerOf(name)]];
    expectVerdicts(
      codec,
      [{ [name]: name }],
      [{}, { [name]: 'other' }, { [name]: name, other: 1 }],
    );
  }
  expect(Object.keys(module)).toHaveLength(2 * AWKWARD.length + 1);
  expect(['Pet', 'Pet2', 'Error', 'Date', '1st'].map((name) => exports[pointerOf(name)])).toEqual([
    'Pet',
    'Pet2',
    'Error',
    'DateSchema',
    '_1st',
  ]);
  expect(code.isWellFormed()).toBe(true);
  expect(compilerErrors({ code })).toBe('');
});

test('everyday names stay as they are beside the checks that the module defines', () => {
  const names = ['Problem', 'Check', 'Branch', 'Digit'];
  const schema = {
    anyOf: [object({ a: true }), object({ b: true })],
    unevaluatedProperties: false,
  };
  const { code, exports } = generate({
    openapi: '3.1.0',
    components: { schemas: Object.fromEntries(names.map((name) => [name, schema])) },
    paths: { '/': { get: { responses: { '4XX': json(ref('Problem')) } } } },
  });
  expect(Object.values(exports)).toEqual(names);
  expect(compilerErrors({ code })).toBe('');
});

test.each([
  ['config', 'config'],
  ['my config', 'MyConfig'],
  ['class', 'classSchema'],
  ['eg', 'egSchema'],
])('the name %j gives %s', (name, exported) => {
  expect(Object.keys(rootOf(text, { name }).module)).toEqual([exported]);
});

test.each([
  ['repos/get-by-id', 'reposGetById'],
  ['GetPetByID', 'getPetByID'],
  ['HTTPStatus', 'httpStatus'],
  ['LIST_PETS', 'listPets'],
  ['Pets_List v2', 'petsListV2'],
  ['delete', 'delete'],
])('the operation %j gives %sResponses', (operationId, stem) => {
  const { module } = moduleOf(openApi({}, { paths: { '/': { get: { operationId } } } }));
  expect(Object.keys(module)).toEqual([`${stem}Responses`]);
});
