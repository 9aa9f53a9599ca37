import { Role } from '../../issues/fault.js';
import { attempt, fail, failAt, Failure } from '../failure.js';
import { Kind, kindOf } from '../kinds.js';
import type { Node } from '../node.js';
import { isObject, isSame, isUnopened, type Properties, write } from '../properties.js';
import { Direction, enter, run } from '../run.js';
import { state } from '../state.js';
import { hasTrait, Trait } from '../traits.js';

/** The name that a key has in the result, or `undefined` for a key outside the domain. */
function rename(key: string, domain: Node, direction: Direction): string | undefined {
  const encoding = direction === Direction.Encode;
  const asking = encoding ? Direction.Is : direction;
  let name = attempt(key, domain, asking, key);
  // A key is always a string, so a numeric domain gets the number that it spells.
  if (name instanceof Failure && String(+key) === key) name = attempt(+key, domain, asking, key);
  if (name instanceof Failure) {
    return direction !== Direction.Decode && standsForValue(key, domain) ? key : undefined;
  }
  if (encoding) return String(run(name, domain, direction));
  return direction === Direction.Decode && canBeKey(name) ? String(name) : key;
}

function canBeKey(value: unknown): boolean {
  return typeof value === 'string' || typeof value === 'number';
}

/** A key that decodes to what no key can be, such as a Date, stays as it is on both sides. */
function standsForValue(key: string, domain: Node): boolean {
  if (!hasTrait(domain, Trait.Converts)) return false;
  const value = attempt(key, domain, Direction.Decode, key);
  return !(value instanceof Failure || canBeKey(value));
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

export function runRecord(record: unknown, node: Node<'record'>, direction: Direction): unknown {
  if (!isObject(record) || isUnopened(record)) return fail(node, record);
  const { key: domain, item } = node.shape;
  const { context } = state;
  let result: unknown = record;
  for (const key in record) {
    // V8 knows this spelling inside a `for...in`, and makes it free.
    if (!Object.prototype.hasOwnProperty.call(record, key)) continue;
    state.work++;
    const name = domain.passing & Kind.String ? key : rename(key, domain, direction);
    if (name === undefined && direction === Direction.Is) continue;
    const value = record[key];
    const next =
      name === undefined || item.passing & kindOf(value)
        ? value
        : enter(value, item, direction, key)(value, item, direction);
    state.context = context;
    if (isSame(next, value) && name === key && result === record) continue;
    result = updateEntry(result, record, key, name, item, next);
    if (state.budget < 0) break;
  }
  return result;
}
