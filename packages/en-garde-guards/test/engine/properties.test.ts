import { runInNewContext } from 'node:vm';
import { expect, test } from 'vitest';
import eg from '../../src/index.js';
import { expectVerdicts } from '../expectations.js';

test('null-prototype objects and awkward keys are read like any other', () => {
  const guard = eg.object({ hasOwnProperty: eg.number, ['__proto__']: eg.string });
  const parsed = JSON.parse('{"hasOwnProperty":1,"__proto__":"a"}');
  expectVerdicts(guard, {
    accepts: [parsed, Object.assign(Object.create(null), parsed)],
    refuses: [{ hasOwnProperty: 1 }, Object.create(null)],
  });
});

test.each(['constructor', 'toString', '__proto__'])('an inherited %s is absent', (key) => {
  expectVerdicts(eg.object({ [key]: eg.undefined }), {
    accepts: [{}, new (class {})(), runInNewContext('({})')],
    refuses: [{ [key]: 1 }],
  });
});

test('a getter of a class, or of its parent, is present', () => {
  class Parent {
    get a() {
      return 1;
    }
    get valueOf() {
      return 1;
    }
  }
  expectVerdicts(eg.object({ a: eg.number, valueOf: eg.number }), {
    accepts: [new Parent(), new (class extends Parent {})()],
  });
});

test.each([true, false])('later pollution is absent (enumerable: %s)', (enumerable) => {
  const guards = [
    eg.object({ admin: eg.literal(true) }),
    eg.exact({ admin: eg.undefined }),
    eg.recordOf(eg.string),
  ];
  const judge = () => guards.map((guard) => guard({}));
  const before = judge();
  Object.defineProperty(Object.prototype, 'admin', { value: true, enumerable, configurable: true });
  const after = judge();
  Reflect.deleteProperty(Object.prototype, 'admin');
  expect(before).toEqual([false, true, true]);
  expect(after).toEqual(before);
});
