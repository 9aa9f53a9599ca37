import { once } from 'node:events';
import { type AddressInfo, createServer } from 'node:net';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { checkCode } from '../../src/pages/code.js';

const fence = (language: string, ...lines: string[]) =>
  ['```' + language, ...lines, '```\n'].join('\n');
const importEg = "import { eg } from 'util-en-garde';";

// A server of this process, so not one that an example started.
const outsider = createServer((socket) => socket.destroy());
await once(outsider.listen(0, '127.0.0.1'), 'listening');
afterAll(() => outsider.close());
const { port } = outsider.address() as AddressInfo;

// The code of each page starts on line 4.
const bodies = {
  right: [
    fence('ts', importEg, 'eg.int.is(1); // => true', 'console.log({ a: 1n });'),
    fence('text', '{ a: 1n }'),
  ],
  value: [fence('ts', importEg, 'eg.int.is(1.5); // => true')],
  absentKey: [fence('ts', '({ a: undefined }); // => {}')],
  output: [fence('ts', "console.log('one');"), fence('text', 'two')],
  type: [fence('ts', importEg, "const n: number = eg.string.assertDecode('');")],
  throws: [fence('ts', importEg, '', 'eg.string.assertDecode(1);')],
  rejects: [fence('ts', importEg, 'Promise.resolve(1).then(eg.string.assertDecode);')],
  unreached: [fence('ts', 'if (Date.now() < 0) {', '  1; // => 2', '}', 'const a = 1; // => 2')],
  scope: [fence('ts', 'const shared = 1;'), fence('ts no-run', 'shared;')],
  noRun: [fence('ts no-run', "throw new Error('not run');")],
  noRunClaim: [fence('ts no-run', '1; // => 1')],
  inList: ['- An item\n', fence('ts', '1; // => 2').replaceAll(/^(?=.)/gm, '  ')],
  url: [
    fence(
      'ts',
      "import axios from 'axios';",
      "import { eg, TypeFromCodec } from 'util-en-garde';",
      'const Person = eg.object({ firstName: eg.string });',
      'type Person = TypeFromCodec<typeof Person>;',
      'axios.get(url).then((res) => Person.assertDecode(res.data).firstName).then(console.log);',
    ),
    fence('text', 'Ada'),
  ],
  outside: [
    fence('ts', `await fetch('http://127.0.0.1:${port}').catch((e) => { throw e.cause; });`),
  ],
  hangs: [fence('ts', 'await new Promise(() => {});')],
};

let failures: string[];
beforeAll(() => {
  const pages = Object.entries(bodies);
  failures = checkCode(
    pages.map(([path, body]) => ({ path, text: ['# Title\n', ...body].join('\n') })),
  );
}, 120_000);

const failuresOf = (path: keyof typeof bodies) =>
  failures.filter((failure) => failure.startsWith(`${path}:`));

test.each(['right', 'noRun', 'url'] as const)('the page "%s" passes', (path) => {
  expect(failuresOf(path)).toEqual([]);
});

test.each([
  ['a wrong value', 'value', 'value:5: expected true, got false'],
  ['a key that is only undefined', 'absentKey', 'absentKey:4: expected {}, got { a: undefined }'],
  ['wrong output', 'output', 'output:8: the example printed this instead:\none'],
  ['a type error', 'type', 'type:5: error TS2322'],
  ['an exception', 'throws', 'throws:6: threw EnGardeAssertionError'],
  ['a rejection that is not awaited', 'rejects', 'rejects:5: threw EnGardeAssertionError'],
  ['a name from another block', 'scope', 'scope:8: error TS2304'],
  ['a result that is never run', 'noRunClaim', 'noRunClaim:4: a no-run block cannot show'],
  ['a wrong value inside a list', 'inList', 'inList:6: expected 2, got 1'],
  ['a request to a server of another process', 'outside', 'outside:4: threw Error: An example may'],
  ['an example that never ends', 'hangs', 'hangs:4: the example never finished'],
] as const)('%s fails, at its page and line', (_, path, failure) => {
  expect(failuresOf(path)).toEqual([expect.stringContaining(failure)]);
});

test('a claim that nothing checks fails', () => {
  expect(failuresOf('unreached')).toEqual([
    expect.stringContaining('unreached:5: "// =>" must follow'),
    expect.stringContaining('unreached:7: "// =>" must follow'),
  ]);
});

test('a misspelt fence is refused', () => {
  const page = { path: 'page.md', text: fence('ts norun', '1;') };
  expect(() => checkCode([page])).toThrow('page.md:1: the fence must say');
});
