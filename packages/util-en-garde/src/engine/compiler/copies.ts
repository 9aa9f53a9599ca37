import { strip } from '../interpreter/strip.js';
import type { Node } from '../node.js';
import { copyHidden, type Properties } from '../properties.js';
import { anyOf } from './conditions.js';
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
 */
export function strippedCopy(node: Node<'exact'>): Copy {
  const keys = [...node.shape.keys];
  const source = new Source();
  const listed = keys.map((key) => source.literal(key));
  const base = keys.length + 1;
  const orders: number[] = [];
  const copies: Copy[] = [];

  const learn = (value: Properties, order: number): Properties => {
    const present = Object.keys(value).filter((key) => node.shape.keys.has(key));
    copies.push(
      unlessForbidden(() => orderedCopy(present, keys)) ?? ((other) => strip(other, node)),
    );
    orders.push(order);
    return copies.at(-1)!(value);
  };

  const byOrder = `let order = 0;
    for (const key in value) if (hasOwnProperty.call(value, key)) switch (key) {
      ${listed.map((key, index) => `case ${key}: order = order * ${base} + ${index + 1}; break;`).join('\n')}
    }
    const orders = ${source.refer(orders)};
    for (let index = 0; index < orders.length; index++) {
      if (orders[index] === order) return ${source.refer(copies)}[index](value);
    }
    if (orders.length < ${MOST_ORDERS}) return ${source.refer(learn)}(value, order);`;

  return source.finish(
    `${keys.length <= MOST_ORDERED_KEYS ? byOrder : ''}
    const result = {};
    for (const key in value) if (hasOwnProperty.call(value, key)) switch (key) {
      ${listed.map((key) => `case ${key}: result[${key}] = value[key]; break;`).join('\n')}
    }
    return ${completed(source, keys)};`,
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
