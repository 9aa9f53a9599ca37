import { expect, test } from 'vitest';
import { compilerErrors } from '../fixtures/compiler.js';
import { expectVerdicts, issuesOf, moduleOf, object, openApi, ref } from '../fixtures/modules.js';

const text = { type: 'string' };
const discriminator = { propertyName: 'kind' };
const union = { oneOf: [ref('Cat'), ref('Dog')], discriminator };
const Cat = object({ kind: text, lives: { type: 'integer' } });
const Dog = object({ kind: text, breed: text });
const cat = (kind) => ({ kind, lives: 9 });
const dog = (kind) => ({ kind, breed: 'pug' });
const heir = (properties) => ({ allOf: [ref('Pet'), object(properties)] });
const heirs = { Cat: heir({ lives: { type: 'integer' } }), Dog: heir({ breed: text }) };

function petOf(schemas) {
  const { module, warnings, code } = moduleOf(openApi(schemas));
  expect(warnings).toEqual([]);
  expect(code).toContain("eg.taggedUnion('kind'");
  return module.Pet;
}

test('a tag is the name of its schema, and only that member is reported', () => {
  const Pet = petOf({ Pet: union, Cat, Dog });
  expectVerdicts(Pet, [cat('Cat'), { ...cat('Dog'), ...dog('Dog') }], [cat('Dog'), cat('Cow')]);
  expect(issuesOf(Pet, cat('Dog'))).toEqual(['breed: missing, expected string']);
});

test('a mapping gives tags by reference or by name, and the type narrows', () => {
  const mapping = { cat: '#/components/schemas/Cat', kitten: 'Cat' };
  const schemas = { Pet: { ...union, discriminator: { ...discriminator, mapping } }, Cat, Dog };
  expectVerdicts(petOf(schemas), [cat('cat'), cat('kitten'), dog('Dog')], [cat('Cat'), dog('cat')]);
  const use = `export const say = (pet: Pet) => (pet.kind === 'Dog' ? pet.breed : pet.lives);`;
  expect(compilerErrors({ pets: moduleOf(openApi(schemas)).code + use })).toBe('');
});

test("a member's own values come before its name", () => {
  const members = [object({ kind: { enum: [1, 2] } }), ref('Dog')];
  const Pet = petOf({
    Pet: { anyOf: members, discriminator },
    Dog: object({ kind: { enum: ['d'] } }),
  });
  expectVerdicts(Pet, [{ kind: 2 }, { kind: 'd' }], [{ kind: 'Dog' }]);
});

test('a tag that is not required may be absent', () => {
  const schemas = { Cat: { ...Cat, required: ['lives'] }, Dog: { ...Dog, required: ['breed'] } };
  const Pet = petOf({ Pet: union, ...schemas });
  expectVerdicts(Pet, [{ lives: 9 }, cat('Cat')], [cat('Dog'), {}, { lives: 9, breed: 'pug' }]);
});

test('members may inherit from the union that lists them', () => {
  const mapping = { cat: 'Cat', dog: 'Dog' };
  const parent = object({ kind: { enum: ['cat', 'dog'] } });
  const Pet = petOf({
    Pet: { ...parent, ...union, discriminator: { ...discriminator, mapping } },
    ...heirs,
  });
  expectVerdicts(Pet, [cat('cat'), dog('dog')], [cat('dog'), null]);
});

test('a parent without a union chooses among its heirs, and judges other tags itself', () => {
  const Pet = petOf({ Pet: object({ kind: text }, { discriminator }), ...heirs });
  expectVerdicts(Pet, [cat('Cat'), dog('Dog'), { kind: 'Cow' }], [cat('Dog'), { kind: 1 }]);
  expect(issuesOf(Pet, cat('Dog'))).toEqual(['breed: missing, expected string']);
});

test('members may be unions, lists or null, and may lead back', () => {
  const Pack = object({ kind: text, leader: ref('Pet') });
  const oneOf = [ref('Tame'), ref('Pack'), { type: 'array', items: ref('Pet') }];
  const Pet = petOf({ Pet: { oneOf, discriminator, nullable: true }, Tame: union, Pack, Cat, Dog });
  expectVerdicts(
    Pet,
    [null, [cat('Cat')], { kind: 'Pack', leader: dog('Dog') }],
    [cat('Tame'), [1]],
  );
});

test('a tagged union may be inside its own members', () => {
  const Pet = petOf({ Pet: union, Cat: object({ kind: text, foe: ref('Pet') }), Dog });
  expectVerdicts(Pet, [{ kind: 'Cat', foe: dog('Dog') }], [{ kind: 'Cat', foe: dog('Cat') }]);
});

test('members that nothing tells apart give a warning, and any may match', () => {
  const { module, warnings } = moduleOf(openApi({ Pet: { oneOf: [Cat, Dog], discriminator } }));
  expect(warnings[0].message).toContain('does not tell every member apart');
  expectVerdicts(module.Pet, [{ ...cat('a'), ...dog('a') }], [{ kind: 'a' }]);
});
