import { Role } from '../../issues/fault.js';
import { attempt } from '../deferred.js';
import { hasTrait } from '../facts.js';
import { after, fail, Failure, inside, join } from '../failure.js';
import { Kind, kindOf } from '../kinds.js';
import { type Family, type Node, Trait } from '../node.js';
import { enter } from '../place.js';
import { hidesData, isObject, isPlain, isSame, type Properties, write } from '../properties.js';
import { Direction, Mode, type Place, type Run } from '../run.js';
import { everyWay, ignores, runnerOf, warm } from '../runners.js';
import type { ShapeOf } from '../shape.js';
import { failUnknownKey, policyFor } from './unknown-keys.js';

const family: Family<'record'> = {
  mapChildren: ({ key, item }, change) => ({ key: change(key, 'key'), item: change(item, 'item') }),
  traits({ key, item, unknownKeys }) {
    const mayStrip = unknownKeys === 'strip' && !takesEveryKey(key);
    const own = mayStrip ? Trait.Changes | Trait.Encodes : Trait.None;
    return (own | key.traits | item.traits) & Trait.Inherited;
  },
  profile: () => ({ kinds: Kind.Object }),
  runners: /* @__PURE__ */ everyWay(runRecord),
};

export function recordShape(
  key: Node,
  item: Node,
  unknownKeys: 'strip' | 'refuse',
): ShapeOf<'record'> {
  return { type: 'record', family, key, item, unknownKeys };
}

export function takesEveryKey(domain: Node): boolean {
  return (domain.passingKinds & Kind.String) !== 0;
}

/** A key is always a string, so a numeric domain gets the number that it spells. */
function runKey(key: string, domain: Node, run: Run, outer: Place | undefined): unknown {
  const place = enter(outer, key, Role.Entry, domain, key);
  const result = attempt(key, domain, run, place);
  return result instanceof Failure && String(+key) === key
    ? attempt(+key, domain, run, place)
    : result;
}

function canBeKey(value: unknown): boolean {
  return typeof value === 'string' || typeof value === 'number';
}

/**
 * The name that a key has in the result, or `undefined` for a key outside the domain.
 * A key that decodes to what no key can be, such as a Date, stays as it is on both sides.
 */
function convertKey(
  key: string,
  domain: Node,
  run: Run,
  place: Place | undefined,
): string | undefined {
  const { direction } = run;
  if (direction !== Direction.Decode) {
    const own = runKey(key, domain, run.as(Mode.Verdict, Direction.Is), place);
    if (!(own instanceof Failure)) {
      const encoded = direction === Direction.Encode && attempt(own, domain, run, undefined);
      return canBeKey(encoded) ? String(encoded) : key;
    }
    if (!hasTrait(domain, Trait.Changes)) return undefined;
  }
  const decoded = runKey(key, domain, run.as(Mode.Verdict, Direction.Decode), place);
  if (decoded instanceof Failure) return undefined;
  if (!canBeKey(decoded)) return key;
  return direction === Direction.Decode ? String(decoded) : undefined;
}

export function failRepeatedKey(key: unknown, domain: Node, run: Run): Failure {
  return fail(key, domain, run, 'custom', 'becomes the same key as an earlier one');
}

/** A copy of the entries before a key. */
export function copyUntil(record: Properties, end: string): Properties {
  const copy: Properties = {};
  for (const key of Object.keys(record)) {
    if (key === end) break;
    write(copy, key, record[key]);
  }
  return copy;
}

export function runRecord(record: unknown, node: Node<'record'>, run: Run, place?: Place): unknown {
  if (
    !isObject(record) ||
    (run.mode === Mode.InstanceVerdict ? !isPlain(record) : hidesData(record))
  )
    return fail(record, node, run);
  const { key: domain, item, unknownKeys } = node.shape;
  const isAnyKey = takesEveryKey(domain);
  if (isAnyKey && ignores(item, run.direction)) return record;
  let result = record;
  let failure: Failure | undefined;
  let count = 0;
  for (const key in record) {
    // V8 knows this spelling inside a `for...in`, and makes it free.
    if (!Object.prototype.hasOwnProperty.call(record, key)) continue;
    count++;
    const found = isAnyKey ? key : convertKey(key, domain, run, place);
    const policy = found === undefined && policyFor(unknownKeys, run.direction);
    const name = found ?? key;
    if (result === record && (policy === 'strip' || name !== key)) result = copyUntil(record, key);
    if (policy === 'strip') continue;
    const value = record[key];
    let next = value;
    if (!isAnyKey && result !== record && Object.hasOwn(result, name))
      next = failRepeatedKey(key, domain, run);
    else if (!policy && !(item.passingKinds & kindOf(value))) {
      const at = place && enter(place, key, Role.Entry, item, value);
      next = runnerOf(item, run)(value, item, after(failure, run), at);
    }
    if (policy === 'refuse') failure = join(failure, failUnknownKey(record, key, run), run);
    else if (isSame(next, value) && result === record) continue;
    else if (next instanceof Failure) {
      inside(next, record, key, Role.Entry, item, value);
      failure = join(failure, next, run);
    } else if (result === record && !Object.is(next, value)) result = copyUntil(record, key);
    if (failure?.stop) break;
    if (result !== record) write(result, name, next);
  }
  warm(node, count);
  return failure ?? result;
}
