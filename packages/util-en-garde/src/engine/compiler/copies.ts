import { Trait } from '../node.js';
import { copyHidden, type Properties, write } from '../properties.js';
import type { KeyTable } from '../rules/key-table.js';
import { needsCopy } from '../rules/unknown-keys.js';
import type { Field } from '../shape.js';
import { anyOf, hasOnlyKeys, IS_BARE } from './conditions.js';
import { Source, unlessForbidden } from './source.js';

type Copy = (value: Properties) => Properties;
type Key = { readonly key: string; readonly name: string };

/** An expression for `result`, a copy of `value`, with any declared keys that copying missed. */
function completed(source: Source, keys: readonly Key[]): string {
  const missed = keys.map(
    ({ key, name }) =>
      `result[${source.literal(name)}] === undefined && value[${source.literal(key)}] !== undefined`,
  );
  return `${anyOf(missed)} ? ${source.refer(copyHidden)}(result, value, ${source.refer(keys)}) : result`;
}

// With more keys than this, the number that spells their order would not be exact.
const MOST_ORDERED_KEYS = 13;
const MOST_ORDERS = 8;

/**
 * Does what `KeyTable.copy` does. An object literal is much quicker than adding keys
 * one by one, so the first few orders of keys that are met each get their own.
 * Unless it `mustCopy`, it gives back an object that has nothing to strip.
 */
export function generateCopy(table: KeyTable, mustCopy: boolean): Copy {
  const keys = [...table.slots.values()];
  const isStripped = table.policy === 'strip';
  const source = new Source();
  if (!isStripped && !table.names)
    return source.finish(`const result = { ...value }; return ${completed(source, keys)};`);

  const interpret: Copy = (value) =>
    mustCopy || needsCopy(value, table) ? table.copy(value) : value;
  const orders = Array.from({ length: MOST_ORDERS }, () => -1);
  const copies: Copy[] = [];
  const learn = (value: Properties, order: number): Properties => {
    const present = Object.keys(value).flatMap((key) => table.slots.get(key) ?? []);
    orders[copies.push(unlessForbidden(() => orderedCopy(present, keys)) ?? interpret) - 1] = order;
    return copies.at(-1)!(value);
  };

  const keep = `return ${IS_BARE} ? value : ${source.refer(interpret)}(value);`;
  const eachKey = (declared: (key: Key, index: number) => string, other: string): string =>
    `for (const key in value) if (hasOwnProperty.call(value, key)) switch (key) {
      ${keys.map((key, index) => `case ${source.literal(key.key)}: ${declared(key, index)} break;`).join('\n')}
      default: ${isStripped ? other : `return ${source.refer(interpret)}(value);`}
    }`;
  // Each order has a call of its own, which V8 can then inline.
  const byOrder = `let order = 0, isExact = true;
    ${eachKey((_, index) => `order = order * ${keys.length + 1} + ${index + 1};`, 'isExact = false;')}
    ${mustCopy ? '' : `if (isExact) ${keep}`}
    ${orders.map((_, index) => `if (order === ${source.refer(orders)}[${index}]) return ${source.refer(copies)}[${index}](value);`).join('\n')}
    if (${source.refer(copies)}.length < ${MOST_ORDERS}) return ${source.refer(learn)}(value, order);`;
  const isOrdered = keys.length <= MOST_ORDERED_KEYS;

  return source.finish(
    `${isOrdered ? byOrder : ''}
    ${isOrdered || mustCopy ? '' : `if (${hasOnlyKeys(source, [...table.slots.keys()])}) ${keep}`}
    const result = {};
    ${eachKey(({ name }) => `result[${source.literal(name)}] = value[key];`, '')}
    return ${completed(source, keys)};`,
  );
}

function orderedCopy(present: readonly Key[], keys: readonly Key[]): Copy {
  const source = new Source();
  const entries = present.map(
    ({ key, name }) => `${source.literal(name)}: value[${source.literal(key)}]`,
  );
  const absent = keys.filter((key) => !present.includes(key));
  return source.finish(
    `const result = { ${entries.join(', ')} }; return ${completed(source, absent)};`,
  );
}

/** Copies a result without the keys that were `null` in its input and are erased. `delete` is far slower. */
export function generateErase(
  fields: readonly Field[],
): (result: Properties, input: Properties) => Properties {
  const source = new Source();
  const cases = fields.map((field) => {
    const [key, wireKey] = [source.literal(field.key), source.literal(field.wireKey)];
    const isKept =
      !(field.node.traits & Trait.Erases) ||
      `value[${key}] !== undefined || input[${wireKey}] !== null`;
    return `case ${key}: if (${isKept}) result[${key}] = value[${key}]; break;`;
  });
  return source.finish(
    `const result = {};
    for (const key in value) if (hasOwnProperty.call(value, key)) switch (key) {
      ${cases.join('\n')}
      default: ${source.refer(write)}(result, key, value[key]);
    }
    for (const symbol of Object.getOwnPropertySymbols(value)) result[symbol] = value[symbol];
    return result;`,
    'value, input',
  );
}
