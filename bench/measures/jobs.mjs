// For each job: the input it gets from a JSON text, and the proof that a library does the job.
import assert from 'node:assert/strict';
import { isDeepStrictEqual } from 'node:util';
import { damage } from '../data/faults.mjs';

const parsed = (text) => JSON.parse(text);
const decoded = (text, data) => (data.decoded ? data.decoded(parsed(text)) : parsed(text));

// assert.deepEqual would print a diff of megabytes.
const assertSame = (actual, expected, message) =>
  assert(isDeepStrictEqual(actual, expected), message);

// The incumbent sets absent optional keys to `undefined`, which is no wrong verdict.
export function withoutUndefined(value) {
  if (Array.isArray(value)) return value.map(withoutUndefined);
  if (typeof value !== 'object' || value === null || value instanceof Date) return value;
  const present = Object.entries(value).filter(([, item]) => item !== undefined);
  return Object.fromEntries(present.map(([key, item]) => [key, withoutUndefined(item)]));
}

function assertResults(run, texts, inputOf, outputOf) {
  for (const text of texts) {
    const input = inputOf(text);
    const output = run(input);
    const comparable = output === input ? output : withoutUndefined(output);
    assertSame(comparable, outputOf(text), 'gave the wrong result for valid input');
    assertSame(input, inputOf(text), 'changed its input');
  }
}

function assertRefusals(refuses, [text], { faults }) {
  for (const fault of faults) {
    assert(refuses(damage(text, [fault])), `accepted the fault ${JSON.stringify(fault)}`);
  }
}

const throwsOn = (run) => (input) => {
  try {
    run(input);
    return false;
  } catch (error) {
    // A crash is not a refusal.
    if (error instanceof TypeError || error instanceof RangeError) throw error;
    return true;
  }
};

function assertIssues(count, issues, faults) {
  assert(count >= 2, 'did not report both faults');
  for (const { path, message } of issues) {
    const where = typeof path === 'string' ? path.replaceAll('/', '.') : [...path].join('.');
    assert(typeof message === 'string' && message !== '', 'gave no message');
    // io-ts puts the positions of union and intersection members between the keys.
    const keys = where.split('.');
    const isAt = ([faulty]) => faulty.split('.').every((key) => keys.includes(key));
    assert(faults.some(isAt), `reported an issue at ${where}, where there is no fault`);
  }
}

const decode = {
  input: parsed,
  verify(run, texts, data) {
    assertResults(run, texts, parsed, (text) => decoded(text, data));
    assertRefusals(throwsOn(run), texts, data);
  },
};

function formOf(text) {
  const form = new FormData();
  for (const [name, value] of new URLSearchParams(text)) form.append(name, value);
  return form;
}

export const jobs = {
  accept: decode,
  convert: decode,

  verdict: {
    input: parsed,
    verify(run, texts, data) {
      assertResults(run, texts, parsed, () => true);
      assertRefusals((input) => run(input) === false, texts, data);
    },
  },

  encode: {
    input: decoded,
    verify: (run, texts, data) => assertResults(run, texts, (text) => decoded(text, data), parsed),
  },

  report: {
    input: parsed,
    verify(run, texts, { faults }) {
      for (const text of texts) {
        const { count, ...first } = run(parsed(text));
        assertIssues(count, [first], faults);
      }
    },
  },

  reportAll: {
    input: parsed,
    verify(run, texts, { faults }) {
      for (const issues of texts.map(parsed).map((input) => run(input))) {
        assertIssues(issues.length, issues, faults);
      }
    },
  },

  readForm: {
    input: formOf,
    verify(run, texts, { decoded, faults }) {
      for (const text of texts)
        assertSame(withoutUndefined(run(formOf(text))), decoded(text), 'read a form wrongly');
      for (const [name, value] of faults) {
        const form = formOf(texts[0]);
        form.set(name, value);
        assert(throwsOn(run)(form), `accepted ${name}=${value}`);
      }
    },
  },

  parse: {
    input: (text) => text,
    async verify(run, [text], data, library) {
      // Libraries differ in the types they give numbers, so compare the digits.
      const { parse, stringify } = await import('lossless-json');
      assertSame(parse(stringify(run(text))), parse(text), 'lost or changed a value');
      if (library === 'json-bigint' || library === 'lossless-json') return;
      assertRefusals(
        throwsOn((value) => run(JSON.stringify(value))),
        [text],
        data,
      );
    },
  },
};
