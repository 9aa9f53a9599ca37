import { inspect } from 'node:util';
import {
  eg,
  EnGardeAssertionError,
  isEnGardeError,
  reportFields,
  t,
  toIssues,
} from 'util-en-garde';
import { describe, expect, it } from 'vitest';
import { always, errorOf, errorsOf, thrownBy } from './failures.js';
import { loadSecondCopy } from './second-copy.js';

describe('EnGardeAssertionError', () => {
  it('is an Error that names the codec and lists the issues', () => {
    const Person = eg.object(
      {
        address: eg.object({ zip: eg.number }),
        color: eg.literals('red', 'blue'),
        firstName: eg.string,
      },
      'Person',
    );
    const error = thrownBy(Person, { address: { zip: 'x' }, color: 'green' });
    expect(error).toBeInstanceOf(EnGardeAssertionError);
    expect(error).toBeInstanceOf(Error);
    expect(String(error).split('\n')).toEqual([
      'EnGardeAssertionError: Person has 3 issues',
      '  address.zip: expected number, received string',
      '  color: expected one of "red", "blue", received string',
      '  firstName: missing, expected string',
    ]);
    expect(error.stack).toContain(String(error));
    expect(toIssues(error.errors)).toEqual(error.issues);
  });

  it('can be made from the errors of plain io-ts', () => {
    expect(errorOf(t.string, 1).message).toBe(
      'string has 1 issue\n  expected string, received number',
    );
  });

  it('lists ten issues, counts the rest and says when the list is cut', () => {
    const lines = (length) =>
      thrownBy(eg.array(eg.string), Array(length).fill(0)).message.split('\n');
    expect(lines(25).slice(10)).toEqual([
      '  [9]: expected string, received number',
      '  … and 15 more',
    ]);
    expect(lines(5000)[0]).toBe('Array<string> has more than 1000 issues');
    expect(lines(5000).at(-1)).toContain('cut');
  });

  it('keeps a huge or hostile key and message to one short line', () => {
    const text = '\n\u001b[2J'.repeat(2_000_000);
    const Data = eg.record(eg.string, eg.number.withMessage(text));
    const { message } = thrownBy(Data, { [text]: null });
    expect(message.split('\n')).toHaveLength(2);
    expect(message).not.toContain('\u001b');
    expect(message.length).toBeLessThan(2000);
  });

  it('shows no input value, valid or not, however it is logged', () => {
    const Login = eg.exactStrict(
      eg.object({
        password: eg.string,
        pin: eg.number,
        role: eg.literals('user', 'admin'),
        token: eg.string.refine(() => false),
        id: t.string,
      }),
    );
    const secret = 'hunter2';
    const input = { password: secret, pin: secret, role: secret, token: secret, id: 1n, x: secret };
    for (const failure of [thrownBy(Login, input), Login.safeDecode(input)]) {
      expect(failure.issues).toHaveLength(5);
      expect(failure.errors[0].value).toBe(secret);
      const logs = [failure.stack, JSON.stringify(failure), inspect(failure, { depth: null })];
      expect(logs.join()).not.toContain(secret);
    }
  });
});

describe('isEnGardeError', () => {
  it('knows our error and a subclass of it', () => {
    class ConfigError extends EnGardeAssertionError {}
    expect(isEnGardeError(errorOf(eg.string, 1))).toBe(true);
    expect(isEnGardeError(new ConfigError(errorsOf(eg.string, 1)))).toBe(true);
  });

  it('refuses anything else, look-alikes included', () => {
    const lookAlike = Object.assign(new Error(), { name: 'EnGardeAssertionError', issues: [] });
    const others = [lookAlike, eg.string.safeDecode(1), Object.create(null), null, undefined, ''];
    expect(others.filter(isEnGardeError)).toEqual([]);
  });
});

describe('two copies of the package', () => {
  const copy = loadSecondCopy();

  it("know each other's errors, where instanceof does not", () => {
    const theirs = thrownBy(copy.eg.string, 1);
    expect(theirs).not.toBeInstanceOf(EnGardeAssertionError);
    expect(isEnGardeError(theirs)).toBe(true);
    expect(copy.isEnGardeError(thrownBy(eg.string, 1))).toBe(true);
  });

  it("read each other's issues, and agree on the fingerprint", () => {
    const declare = ({ object, string }) => object({ name: string.check(always('taken')) });
    const theirs = thrownBy(declare(copy.eg), { name: 'x' });
    expect(reportFields(theirs, { message: ({ code }) => code })).toEqual({ name: ['taken'] });
    expect(theirs.fingerprint).toBe(thrownBy(declare(eg), { name: 'y' }).fingerprint);
  });

  it("nest each other's codecs", () => {
    const Names = eg.array(copy.eg.string.check(always('taken')));
    expect(thrownBy(Names, ['x']).issues).toMatchObject([{ code: 'taken', path: [0] }]);
  });
});

it('can be made of no errors, and have its errors replaced', () => {
  const error = new EnGardeAssertionError([]);
  expect(error.message).toBe('The value has 0 issues');
  const errors = errorsOf(eg.string, 1);
  error.errors = errors;
  expect(error.errors).toBe(errors);
  expect(Object.keys(error)).not.toContain('errors');
});
