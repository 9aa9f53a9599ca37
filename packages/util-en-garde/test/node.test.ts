// The built entries, each in a process of its own, since loading one is what switches the compiler on.
import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { expect, test } from 'vitest';

const program = (entry: string): string => `
  let [made, ran] = [0, 0];
  globalThis.Function = new Proxy(Function, {
    construct: (target, parts) => (...constants) => {
      const run = new target(...parts)(...constants);
      return typeof run === 'function' ? (made++, (...args) => (ran++, run(...args))) : run;
    },
  });
  const { eg, IntFromString } = require(${JSON.stringify(entry)});
  const calls = [];
  const name = eg.string.check((text) => void calls.push(text));
  const Menu = eg.recursion('Menu', (self) =>
    eg.union([
      eg.exact(eg.object({ items: eg.array(self), name, id: IntFromString })),
      eg.object({ items: eg.array(self), name }),
    ]),
  );
  const menu = (name) => ({ name: 'a', items: [{ name, items: [], id: '1', other: 0 }] });
  const use = () => {
    ran = calls.length = 0;
    const value = Menu.assertDecode(menu('b'));
    const answers = [value, Menu.is(value), Menu.encode(value), Menu.safeDecode(menu(1)).issues];
    return { work: { answers, calls: [...calls] }, made, ran };
  };
  const cold = use();
  for (let round = 0; round < 500; round++) use();
  console.log(JSON.stringify({ cold, hot: use() }));`;

function outputOf(code: string, flags: string[] = []) {
  const cwd = fileURLToPath(new URL('..', import.meta.url));
  return JSON.parse(
    execFileSync(process.execPath, [...flags, '-e', code], { cwd, encoding: 'utf8' }),
  );
}

function coldAndHot(entry: string, ...flags: string[]) {
  const { cold, hot } = outputOf(program(entry), flags);
  expect(cold.work.answers[0]).toEqual({ name: 'a', items: [{ name: 'b', items: [], id: 1 }] });
  expect(hot.work).toEqual(cold.work);
  return { cold, hot };
}

test('on Node a codec starts interpreted, and once hot does the same work in generated code', () => {
  const { cold, hot } = coldAndHot('util-en-garde');
  expect(cold.made).toBe(0);
  expect(hot.ran).toBeGreaterThan(10);
});

test('where code generation is forbidden, a hot codec quietly stays interpreted', () => {
  expect(coldAndHot('util-en-garde', '--disallow-code-generation-from-strings').hot.made).toBe(0);
});

test('the entry for browsers never compiles', () => {
  expect(coldAndHot('./dist/cjs/index.js').hot.made).toBe(0);
});

test('loading the entries changes neither the globals nor io-ts', () => {
  const changed = outputOf(`
    const t = require('io-ts');
    // It puts its helpers on the global object.
    require('tslib');
    const classes = [Object, Array, Function, Map, Set, Date, BigInt, Error, t.Type];
    const owners = [globalThis, JSON, t, t.string, ...classes, ...classes.map((c) => c.prototype)];
    const members = () => owners.flatMap((owner) =>
      Reflect.ownKeys(owner).map((key) => [key, Object.getOwnPropertyDescriptor(owner, key).value]));
    const before = members();
    for (const entry of ['', '/compile', '/json', '/json-schema', '/strings']) require('util-en-garde' + entry);
    const isNew = ([key, value]) => !before.some((old) => old[0] === key && Object.is(old[1], value));
    console.log(JSON.stringify(members().filter(isNew).map(([key]) => String(key))));`);
  expect(changed).toEqual([]);
});
