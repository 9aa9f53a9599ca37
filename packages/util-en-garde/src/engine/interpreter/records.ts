import { Role } from '../../issues/fault.js';
import { attempt, fail, failAt, Failure } from '../failure.js';
import { Kind, kindOf } from '../kinds.js';
import { Direction, type Node, type Run } from '../node.js';
import { isObject, isUnopened, type Properties, write } from '../properties.js';
import type { ShapeOf } from '../shape.js';
import { state } from '../state.js';
import { link, type Runners } from './link.js';

/** Gives the name that a key has in the result, or `undefined` for a key outside the domain. */
export type Rename = (key: string) => string | undefined;

/** There is nothing to ask when every string is a key. */
export function renamer(domain: Node, direction: Direction, runners: Runners): Rename | undefined {
  const encoding = direction === Direction.Encode;
  const { passing, run } = link(domain, encoding ? Direction.Is : direction, runners);
  if (passing & Kind.String && !encoding) return undefined;
  const finish = encoding ? runners(domain, direction) : (key: unknown): unknown => key;
  return (key) => {
    let name = attempt(run, key, key);
    // A key is always a string, so a numeric domain gets the number that it spells.
    if (name instanceof Failure && String(+key) === key) name = attempt(run, +key, key);
    if (name instanceof Failure) return undefined;
    return direction === Direction.Is ? key : String(finish(name));
  };
}

/** Takes in an entry that failed or changed, or any entry after one that did. */
export function updateEntry(
  result: unknown,
  record: Properties,
  key: string,
  name: string | undefined,
  item: Node,
  next: unknown,
): unknown {
  if (next instanceof Failure)
    return failAt(result, next, record, key, Role.Entry, item, record[key]);
  if (result instanceof Failure) return result;
  if (result === record) {
    if (name === key && Object.is(next, record[key])) return result;
    result = {};
    for (const earlier of Object.keys(record)) {
      if (earlier === key) break;
      write(result as Properties, earlier, record[earlier]);
    }
  }
  if (name !== undefined) write(result as Properties, name, next);
  return result;
}

export function runRecord(
  node: Node,
  shape: ShapeOf<'record'>,
  direction: Direction,
  runners: Runners,
): Run {
  const rename = renamer(shape.key, direction, runners);
  const { passing, run } = link(shape.item, direction, runners);
  return (record) => {
    if (!isObject(record) || isUnopened(record)) return fail(node, record);
    let result: unknown = record;
    for (const key in record) {
      // V8 knows this spelling inside a `for...in`, and makes it free.
      if (!Object.prototype.hasOwnProperty.call(record, key)) continue;
      const name = rename ? rename(key) : key;
      if (name === undefined && direction === Direction.Is) continue;
      const value = record[key];
      const next = name === undefined || passing & kindOf(value) ? value : run(value, key);
      if (next === value && name === key && result === record) continue;
      result = updateEntry(result, record, key, name, shape.item, next);
      if (state.budget < 0) break;
    }
    return result;
  };
}
