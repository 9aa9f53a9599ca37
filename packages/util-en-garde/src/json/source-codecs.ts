import type * as t from 'io-ts';
import { guarded } from '../builders/primitives.js';
import { build, type Codec } from '../codec/codec.js';
import { Kind } from '../engine/kinds.js';
import { nodeOf } from '../engine/node-of.js';
import { convertShape } from '../engine/rules/conversions.js';
import type { PartsOf, ShapeOf } from '../engine/shape.js';
import { isNumberSource, isValueSource, VALUE_KINDS } from './exact/leaves.js';
import { isReading } from './exact/reading.js';
import { isJsonText, isNumberText, Verbatim } from './verbatim.js';
import { writeJson } from './writer.js';

type Guard = PartsOf<'guard'>;

const OUT_OF_REACH = 'its text is out of reach, inside a plain io-ts type or after a conversion';

function sourceCodec(holds: Verbatim['holds'], wire: Guard, isText: Guard['test']): any {
  const name = `JSON ${holds}`;
  const decode: ShapeOf<'convert'>['decode'] = (value, fail) => {
    if (value instanceof Verbatim) return value.text;
    // There was a text, and the parsed value may have lost some of it.
    if (isReading()) return fail(OUT_OF_REACH);
    const written = writeJson(value, '');
    return typeof written === 'string' ? written : fail(written.faults[0].message!);
  };
  return build(
    convertShape({
      from: nodeOf(guarded(wire.kinds, name, wire.test, wire.keywords)),
      to: nodeOf(guarded(Kind.String, `the text of a ${name}`, isText)),
      decode,
      encode: (value: string) => new Verbatim(value, holds),
      isTrusted: false,
    }),
    name,
  );
}

/**
 * A JSON number as its exact source text. `parseJson` fills it in, and
 * `stringifyJson` checks it and writes it back unquoted.
 *
 * @example
 * import { Decimal } from 'decimal.js';
 * parseJson(JsonNumberText, '19.990'); // '19.990'
 * const Money = eg.convert(JsonNumberText, eg.instanceof(Decimal), {
 *   decode: (text) => new Decimal(text),
 *   encode: (amount) => amount.toString(),
 * });
 */
export const JsonNumberText: Codec<t.Type<string, unknown>> = /* @__PURE__ */ sourceCodec(
  'number',
  {
    kinds: Kind.Number | Kind.BigInt | Kind.Object,
    test: isNumberSource,
    keywords: { type: 'number' },
  },
  isNumberText,
);

/**
 * Any JSON value as its exact source text. `parseJson` fills it in, and
 * `stringifyJson` checks it and writes it back as it is.
 *
 * @example
 * parseJson(eg.object({ payload: RawJson }), '{"payload": [1.0, 2]}');
 * // { payload: '[1.0, 2]' }
 */
export const RawJson: Codec<t.Type<string, unknown>> = /* @__PURE__ */ sourceCodec(
  'value',
  { kinds: VALUE_KINDS, test: isValueSource, keywords: {} },
  isJsonText,
);
