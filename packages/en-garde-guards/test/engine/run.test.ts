import { expect, test } from 'vitest';
import eg from '../../src/index.js';
import { expectMessage, expectVerdicts } from '../expectations.js';

const revoked = Proxy.revocable({}, {});
revoked.revoke();
const throwing = {
  get a() {
    throw new Error('secret');
  },
};

test.each(
  [
    eg.object({ a: eg.unknown }),
    eg.exact({ a: eg.unknown }),
    eg.recordOf(eg.unknown),
    eg.arrayOf(eg.unknown),
    eg.tuple(),
    eg.setOf(eg.unknown),
    eg.instanceOf(Date),
  ].map((guard) => [guard.name, guard]),
)('%s refuses a value that throws when it is read', (name, guard) => {
  expect([guard(throwing), guard(revoked.proxy)]).toEqual([false, false]);
  expectMessage(guard, revoked.proxy, `expected ${name}, received object (check threw)`);
});

test('an exception ends one check and not the next', () => {
  const guard = eg.oneOf(eg.object({ a: eg.string }), eg.unknown);
  expect([throwing, {}].map(guard)).toEqual([false, true]);
});

test('a guard never writes to its input', () => {
  const writes = [];
  const record = (_, key) => writes.push(key) > 0;
  const watch = (value) =>
    new Proxy(value, { set: record, defineProperty: record, deleteProperty: record });
  const guard = eg.exact({ list: eg.arrayOf(eg.recordOf(eg.number)), absent: eg.string.optional });
  expectVerdicts(guard, { accepts: [watch({ list: watch([watch({ a: 1 })]) })] });
  expect(writes).toEqual([]);
});
