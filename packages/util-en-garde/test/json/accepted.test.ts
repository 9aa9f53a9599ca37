// The `y_` files of JSONTestSuite, when a copy lies beside the repository or JSON_ACCEPT names one.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { eg } from 'util-en-garde';
import { parseJson, RawJson, stringifyJson } from 'util-en-garde/json';
import { expect, test } from 'vitest';
import { AnyWithText, withDoubles } from './documents.js';

const beside = fileURLToPath(new URL('../../../../../shared/json-accept', import.meta.url));
const folder = process.env.JSON_ACCEPT ?? beside;

test.skipIf(!existsSync(folder))('every file that a JSON parser must accept is read', () => {
  const names = readdirSync(folder).filter((name) => name.endsWith('.json'));
  expect(names).not.toEqual([]);
  for (const name of names) {
    const bytes = readFileSync(join(folder, name));
    const value = JSON.parse(bytes.toString());
    expect({
      name,
      plain: parseJson(eg.unknown, bytes),
      exact: withDoubles(parseJson(AnyWithText, bytes)),
      raw: stringifyJson(RawJson, parseJson(RawJson, bytes)),
      rewritten: JSON.parse(stringifyJson(eg.unknown, value)),
    }).toEqual({
      name,
      plain: value,
      exact: value,
      raw: bytes.toString().trim(),
      rewritten: value,
    });
  }
});
