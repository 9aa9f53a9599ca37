import { stripped } from '../interpreter/exact.js';
import { strip } from '../interpreter/strip.js';
import type { Node } from '../node.js';
import { copyHidden, type Properties } from '../properties.js';
import { anyOf, onlyKeysTest } from './conditions.js';
import { Source, unlessForbidden } from './source.js';

export type Copy = (value: Properties) => Properties;

/** An expression for `result`, a copy of `value`, with any declared keys that copying missed. */
function completed(source: Source, keys: readonly string[]): string {
  const missed = keys
    .map((key) => source.literal(key))
    .map((key) => `result[${key}] === undefined && value[${key}] !== undefined`);
  return `${anyOf(missed)} ? ${source.refer(copyHidden)}(result, value, ${source.refer(keys)}) : result`;
}

export function wholeCopy(keys: readonly string[]): Copy {
  const source = new Source();
  return source.finish(`const result = { ...value }; return ${completed(source, keys)};`);
}

// With more keys than this, the number that spells their order would not be exact.
const MOST_ORDERED_KEYS = 13;
const MOST_ORDERS = 8;

/**
 * Copies only the declared keys, in the order that the data has them. An object literal is
 * much quicker than adding keys one by one, so the first few orders met each get their own.
 * Unless it `mustCopy`, it gives back an object that has nothing to strip.
 */
export function strippedCopy(node: Node<'exact'>, mustCopy: boolean): Copy {
  const keys = [...node.shape.keys];
  const source = new Source();
  const listed = keys.map((key) => source.literal(key));
  const orders = Array.from({ length: MOST_ORDERS }, () => -1);
  const copies: Copy[] = [];

  const learn = (value: Properties, order: number): Properties => {
    const present = Object.keys(value).filter((key) => node.shape.keys.has(key));
    const copy = unlessForbidden(() => orderedCopy(present, keys));
    orders[copies.push(copy ?? ((other) => strip(other, node))) - 1] = order;
    return copies.at(-1)!(value);
  };

  const keep = `return value.constructor === Object ? value : ${source.refer(stripped)}(value, ${source.refer(node)});`;
  // Each order has a call of its own, which V8 can then inline.
  const byOrder = `let order = 0, isExact = true;
    for (const key in value) if (hasOwnProperty.call(value, key)) switch (key) {
      ${listed.map((key, index) => `case ${key}: order = order * ${keys.length + 1} + ${index + 1}; break;`).join('\n')}
      default: isExact = false;
    }
    ${mustCopy ? '' : `if (isExact) ${keep}`}
    ${orders.map((_, index) => `if (order === ${source.refer(orders)}[${index}]) return ${source.refer(copies)}[${index}](value);`).join('\n')}
    if (${source.refer(copies)}.length < ${MOST_ORDERS}) return ${source.refer(learn)}(value, order);`;
  const isOrdered = keys.length <= MOST_ORDERED_KEYS;
  const testsKeys = !isOrdered && !mustCopy;

  return source.finish(
    `${isOrdered ? byOrder : ''}
    ${testsKeys ? `if (hasOnlyKeys(value)) ${keep}` : ''}
    const result = {};
    for (const key in value) if (hasOwnProperty.call(value, key)) switch (key) {
      ${listed.map((key) => `case ${key}: result[${key}] = value[key]; break;`).join('\n')}
    }
    return ${completed(source, keys)};`,
    testsKeys ? `const hasOnlyKeys = ${onlyKeysTest(source, node.shape.keys)};` : '',
  );
}

function orderedCopy(present: readonly string[], keys: readonly string[]): Copy {
  const source = new Source();
  const entries = present.map((key) => source.literal(key)).map((key) => `${key}: value[${key}]`);
  const absent = keys.filter((key) => !present.includes(key));
  return source.finish(
    `const result = { ${entries.join(', ')} }; return ${completed(source, absent)};`,
  );
}
