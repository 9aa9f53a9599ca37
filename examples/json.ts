// Reads a ledger whose ids and amounts a double cannot hold, changes it and writes it back.
import { Decimal } from 'decimal.js';
import { DateFromISOString, eg } from 'util-en-garde';
import {
  JsonNumberText,
  parseJson,
  RawJson,
  safeParseJson,
  stringifyJson,
} from 'util-en-garde/json';

const Money = eg.convert(JsonNumberText, eg.instanceof(Decimal), {
  decode: (text) => new Decimal(text),
  encode: (amount) => amount.toString(),
});

const Entry = eg.object({ id: eg.bigint, amount: Money, at: DateFromISOString, receipt: RawJson });

const text = `{
  "id": 9007199254740993,
  "amount": 12345678901234567.89,
  "at": "2024-05-01T12:00:00Z",
  "receipt": {"rate": 1.10}
}`;

const rounded = JSON.parse(text);
console.log(`JSON.parse: id ${rounded.id}, amount ${rounded.amount}`);

const entry = parseJson(Entry, new TextEncoder().encode(text));
console.log(`parseJson:  id ${entry.id}, amount ${entry.amount.toFixed()}`);

const next = { ...entry, id: entry.id + 1n, amount: entry.amount.plus('0.02') };
console.log(stringifyJson(Entry, next, { indent: 2 }));

const mistakes = [text.replace('993', '993.5'), text.replace('1.10}', '1.10},'), text.slice(0, 70)];
for (const mistake of mistakes) {
  const result = safeParseJson(Entry, mistake);
  for (const { line, column, message } of result.success ? [] : result.issues) {
    console.log(`ledger.json:${line}:${column} ${message}`);
  }
}
