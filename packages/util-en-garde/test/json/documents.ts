import fc from 'fast-check';
import { eg } from 'util-en-garde';
import { JsonNumberText } from 'util-en-garde/json';

/** A longer run: `FUZZ_RUNS=200000 FUZZ_SEED=7 npx vitest run test/json/fuzz --test-timeout 0`. */
export const fuzzing = {
  seed: Number(process.env.FUZZ_SEED ?? 8259),
  numRuns: Number(process.env.FUZZ_RUNS ?? 300),
};

class Digits {
  constructor(readonly text: string) {}
}

const NumberAsDigits = eg.convert(JsonNumberText, eg.instanceof(Digits), {
  decode: (text) => new Digits(text),
  encode: ({ text }) => text,
});

/** Any JSON, with every number taken from the text. */
export const AnyWithText = eg.recursion('Any', (self) =>
  eg.union([
    NumberAsDigits,
    eg.string,
    eg.boolean,
    eg.null,
    eg.array(self),
    eg.record(eg.string, self),
  ]),
);

export function withDoubles(value) {
  if (value instanceof Digits) return Number(value.text);
  if (typeof value !== 'object' || value === null) return value;
  if (Array.isArray(value)) return value.map(withDoubles);
  return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, withDoubles(item)]));
}

const joined = (...parts) => fc.tuple(...parts).map((texts) => texts.join(''));
const space = fc.constantFrom('', '', '', ' ', '\n', '\r\n\t');
export const spaced = (part) => joined(space, part, space);

export const numberText = fc.stringMatching(
  /^-?(0|[1-9][0-9]{0,24})(\.[0-9]{1,20}|\.0)?([eE][+-]?[0-9]{1,2})?$/,
);

const piece = fc.constantFrom(
  ...String.raw`a é 😀 [ ] { } , : 1 \" \\ \/ \n \u0061 \ud800`.split(' '),
  ' ',
);
const stringText = fc.array(piece, { maxLength: 5 }).map((pieces) => `"${pieces.join('')}"`);
const keyText = fc.oneof(stringText, fc.constantFrom('"a"', '"0"', '"__proto__"', '"toString"'));

const list = (open, item, close) =>
  joined(space, fc.array(item, { maxLength: 4 })).map((text) => open + text + close);

/** Valid JSON, in spellings that `JSON.stringify` never writes, duplicate keys included. */
export const documentText = fc.letrec((tie) => ({
  value: spaced(
    fc.oneof(
      { maxDepth: 4 },
      fc.oneof(numberText, stringText, fc.constantFrom('true', 'false', 'null')),
      list('[', tie('value'), ']'),
      list('{', joined(spaced(keyText), fc.constant(':'), tie('value')), '}'),
    ),
  ),
})).value;

const damage = fc.tuple(
  fc.nat(),
  fc.constantFrom(0, 0, 1, 1, 2, 1000),
  fc.constantFrom('', '', ...Array.from('[]{}",:\\0-+.eEut/ \n\0\u00a0')),
);

export const damagedText = fc
  .tuple(documentText, fc.array(damage, { minLength: 1, maxLength: 2 }))
  .map(([whole, edits]) =>
    edits.reduce((text, [place, removed, added]) => {
      const at = place % (text.length + 1);
      return text.slice(0, at) + added + text.slice(at + removed);
    }, whole),
  );
