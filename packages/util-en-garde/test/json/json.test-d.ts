import * as t from 'io-ts';
import { eg, type SafeDecodeResult } from 'util-en-garde';
import {
  JsonNumberText,
  type JsonSyntaxError,
  parseJson,
  RawJson,
  safeParseJson,
  stringifyJson,
} from 'util-en-garde/json';
import { expectTypeOf } from 'vitest';

const Row = eg.object({ id: eg.bigint, price: JsonNumberText, raw: RawJson.optional });
type Row = { id: bigint; price: string; raw?: string | undefined };

expectTypeOf(parseJson(Row, '')).toEqualTypeOf<Row>();
expectTypeOf(parseJson(t.array(t.string), new ArrayBuffer(0))).toEqualTypeOf<string[]>();
expectTypeOf(safeParseJson(Row, Buffer.from(''))).toEqualTypeOf<SafeDecodeResult<Row>>();
expectTypeOf(stringifyJson(Row, { id: 1n, price: '1' }, { indent: 2 })).toEqualTypeOf<string>();
expectTypeOf<'html' | 'truncated'>().toExtend<JsonSyntaxError['reason']>();

// @ts-expect-error the value must be of the decoded type
stringifyJson(Row, { id: 1, price: '1' });
// @ts-expect-error parsed data is not text
parseJson(Row, {});
