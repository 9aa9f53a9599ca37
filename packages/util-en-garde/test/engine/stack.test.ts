// Code takes the most stack before V8 has optimised it, so these run in a process that never does.
import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { expect, test } from 'vitest';

const program = `
  const { eg, IntFromString: n } = require('util-en-garde');
  const { compile } = require('util-en-garde/compile');
  const { object: O, literal: L, array, union, intersection } = eg;
  const inList = (child) => ({ n: '1', tag: 1, children: child ? [child] : [] });
  const inRecord = (next) => ({ n: '1', children: next ? { next } : {} });
  const inField = (next) => ({ n: '1', next });
  const shapes = {
    list: [(self) => O({ n, next: self.optional }), inField],
    tree: [(self) => O({ n, children: array(self) }), inList],
    record: [(self) => O({ n, children: eg.record(eg.string, self) }), inRecord],
    intersection: [(self) => intersection([O({ n }), O({ children: array(self) })]), inList],
    refined: [(self) => O({ n, children: array(self).optional }).refine(() => true), inList],
    taggedUnion: [(self) => union([O({ tag: L(0) }), O({ tag: L(1), n, children: array(self) })]), inList],
    untaggedUnion: [(self) => union([O({ children: array(self), id: n }), O({ children: array(self), n })]), inList],
  };
  const found = [];
  for (const [name, [define, wrap]] of Object.entries(shapes)) {
    const codec = compile(eg.recursion(name, define));
    const [valid, invalid] = [wrap(), { ...wrap(), n: 'x' }].map((input) => {
      for (let level = 1; level < 1000; level++) input = wrap(input);
      return input;
    });
    const value = codec.assertDecode(valid);
    const isDecoded = codec.is(value) && codec.safeDecode(codec.encode(value)).success;
    found.push([isDecoded, ...codec.safeDecode(invalid).issues.map(({ path }) => path.at(-1))]);
  }
  console.log(JSON.stringify(found));`;

test.each([
  ['interpreted', ['--disallow-code-generation-from-strings']],
  ['compiled', []],
])('1,000 levels of the usual recursive codecs fit the default stack, %s', (_, flags) => {
  const cwd = fileURLToPath(new URL('../..', import.meta.url));
  const args = ['--max-opt=0', ...flags, '-e', program];
  const found = JSON.parse(execFileSync(process.execPath, args, { cwd, encoding: 'utf8' }));
  expect(found).toEqual(Array.from({ length: 7 }, () => [true, 'n']));
});
