import { expect, test } from 'vitest';
import { undocumented } from '../src/api/coverage.js';
import { hoverExamplesOf, hoverGlobals } from '../src/api/hover-examples.js';
import { withoutHover } from '../src/api/hover.js';
import { type PublicName, readPublicNames } from '../src/api/names.js';
import { compileExamples } from '../src/examples/compile.js';
import { readPages } from '../src/pages/page.js';
import { packageNames } from '../src/repository.js';

const names = readPublicNames();
const labelsOf = (list: PublicName[]) =>
  list.map(({ specifier, label }) => `${specifier}: ${label}`);

test('the public names are those of every entry point, of eg, and of codecs and guards', () => {
  expect(labelsOf(names)).toEqual(
    expect.arrayContaining([
      'decode-utils: DecodeOptions',
      'en-garde-guards: eg.oneOf',
      'en-garde-guards: Guard#nullish',
      'util-en-garde: eg.null',
      'util-en-garde: Codec#is',
      'util-en-garde: ObjectCodec#checkFields',
      'util-en-garde/compile: compile',
      'util-en-garde/dist/type-helpers: ValueOf',
    ]),
  );
});

test('a page of docs/ speaks of each public name and uses it in an example', () => {
  const pages = readPages().filter(({ path }) => path.startsWith('docs/'));
  expect(labelsOf(undocumented(names, pages))).toEqual([]);
});

test('a mention, an import or the same name from another package is not enough', () => {
  const text = [
    '`eg.string`, `eg.number`, `minLength`',
    '```ts',
    "import { eg, minLength } from 'util-en-garde';",
    'eg.union([eg.string, eg.null]);',
    '```',
  ].join('\n');
  const missing = undocumented(names, [{ path: 'page.md', text }]);
  const documented = names.filter((name) => !missing.includes(name));
  expect(labelsOf(documented)).toEqual(['util-en-garde: eg', 'util-en-garde: eg.string']);
});

test('an editor shows a description and an example over each public name', () => {
  expect(labelsOf(withoutHover(names.filter(({ foreign }) => !foreign)))).toEqual([]);
});

test('a comment without an example, or one that an editor does not show, is not enough', () => {
  const whole = '/** One.\n@example one; */ const one = 1;';
  const lacking = [
    { use: '/** One. */ const one = 1; one' },
    { use: '/** @example one; */ const one = 1; one' },
    { use: `${whole} declare const all: { one: typeof one }; all.one` },
  ];
  expect(withoutHover([{ use: `${whole} one` }, ...lacking])).toEqual(lacking);
});

test('every example in hover text compiles', () => {
  const examples = packageNames.flatMap((name) => hoverExamplesOf(name, names));
  expect(examples.length).toBeGreaterThan(150);
  expect(compileExamples(examples, hoverGlobals)).toEqual([]);
});
