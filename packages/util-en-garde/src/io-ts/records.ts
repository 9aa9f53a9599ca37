import * as t from 'io-ts';
import { never, string, unknown } from '../builders/primitives.js';
import { shapeOfProps } from '../codec/fields.js';
import { attempt } from '../engine/deferred.js';
import { profileOf } from '../engine/facts.js';
import { after, Failure, inside, join } from '../engine/failure.js';
import { Kind } from '../engine/kinds.js';
import { Node, Trait } from '../engine/node.js';
import { nodeOf } from '../engine/node-of.js';
import { enter } from '../engine/place.js';
import { hidesData, isObject, type Properties, write } from '../engine/properties.js';
import { arrayShape } from '../engine/rules/arrays.js';
import { handOn } from '../engine/rules/conversions.js';
import { intersectionShape } from '../engine/rules/intersections.js';
import { recordShape, takesEveryKey } from '../engine/rules/records.js';
import { unionShape } from '../engine/rules/unions.js';
import { failUnknownKey, policyFor } from '../engine/rules/unknown-keys.js';
import { Direction, Mode, type Place, type Run, type Runner } from '../engine/run.js';
import { runnerOf } from '../engine/runners.js';
import type { Shape, ShapeOf } from '../engine/shape.js';
import { Role } from '../issues/fault.js';
import type { Structure } from '../issues/structure.js';
import type { Internals } from './internals.js';
import { type Overridden, overrideShape } from './override.js';
import type { Rebuilder } from './rebuilder.js';

export const rebuildUnknownRecord: Rebuilder = () =>
  recordShape(nodeOf(string), nodeOf(unknown), 'strip');

/** Before io-ts 2.2.21, a record refused the keys outside its domain. */
function dropsOtherKeys(): boolean {
  return t.record(t.null, t.null).is({ key: null });
}

export const rebuildRecord: Rebuilder = ({ domain, codomain }, type, codecOf) => {
  const nodeFor = (shape: Shape): Node => nodeOf(codecOf(shape));
  const listed = (t as unknown as Internals).getDomainKeys(type.domain);
  if (listed) {
    const props = Object.fromEntries(Object.keys(listed).map((name) => [name, codomain]));
    const shape = { ...shapeOfProps(props, false), unknownKeys: 'strip' } as const;
    // In 2.2.20, encoding strips nothing unless it also converts.
    const keepsAll = type.encode === t.identity && codomain.encode === t.identity;
    return keepsAll ? overrideShape(nodeFor(shape), { encode: t.identity }) : shape;
  }

  const [key, item] = [nodeOf(domain), nodeOf(codomain)];
  const shape = recordShape(key, item, dropsOtherKeys() ? 'strip' : 'refuse');
  const record = takesEveryKey(key) ? shape : withTextKeys(shape, nodeFor);
  if ((type.codomain as Structure)._tag !== 'AnyType') return record;

  // A record of `t.any` also takes any array, and encodes it by its entries.
  const either = unionShape([record, arrayShape(nodeOf(unknown))].map(nodeFor));
  if (takesEveryKey(key)) return either;
  return overrideShape(nodeFor(either), {
    encode: (value, node, run) =>
      Array.isArray(value) ? runEntries(value, shape, run, undefined) : handOn(value, node, run),
  });
};

/** io-ts gives a domain the text of a key and nothing else, and takes the text of what comes back. */
function withTextKeys(shape: ShapeOf<'record'>, nodeFor: (shape: Shape) => Node): Shape {
  const { key } = shape;
  if (key.traits & (Trait.Changes | Trait.Recurses))
    return overrideShape(nodeFor(shape), { decode: runRecord, is: runRecord, encode: runRecord });
  const { kinds } = profileOf(key, Direction.Decode);
  if (!(kinds & Kind.Number)) return shape;
  if (!(kinds & Kind.String)) return { ...shape, key: nodeOf(never) };
  return { ...shape, key: new Node(intersectionShape([nodeOf(string), key]), key.codec) };
}

/** What a domain makes of a key, or `undefined` for a key outside it. */
function nameOf(key: string, domain: Node, run: Run, place: Place | undefined): string | undefined {
  const isDecoding = run.direction === Direction.Decode;
  const asking = run.as(Mode.Verdict, isDecoding ? Direction.Decode : Direction.Is);
  const result = attempt(key, domain, asking, enter(place, key, Role.Entry, domain, key));
  if (result instanceof Failure) return undefined;
  return String(run.direction === Direction.Encode ? attempt(key, domain, run, place) : result);
}

const runRecord: Runner = (value, node: Overridden, run, place) => {
  const { shape } = node.shape.inner;
  return shape.type === 'record' && isObject(value) && !hidesData(value)
    ? runEntries(value, shape, run, place)
    : handOn(value, node as Node<any>, run, place);
};

/** Of two keys that become the same, io-ts keeps the later. */
function runEntries(
  record: object,
  { key: domain, item, unknownKeys }: ShapeOf<'record'>,
  run: Run,
  place: Place | undefined,
): unknown {
  const result: Properties = {};
  let isChanged = Array.isArray(record) && domain.codec.encode !== t.identity;
  let failure: Failure | undefined;
  for (const [key, value] of Object.entries(record)) {
    if (failure?.stop) break;
    const name = nameOf(key, domain, run, place);
    isChanged ||= name !== key;
    if (name === undefined) {
      if (policyFor(unknownKeys, run.direction) === 'refuse')
        failure = join(failure, failUnknownKey(record as Properties, key, run), run);
      continue;
    }
    const at = enter(place, key, Role.Entry, item, value);
    const next = runnerOf(item, run)(value, item, after(failure, run), at);
    if (next instanceof Failure)
      failure = join(failure, inside(next, record, key, Role.Entry, item, value), run);
    isChanged ||= !Object.is(next, value);
    write(result, name, next);
  }
  return failure ?? (isChanged && run.direction !== Direction.Is ? result : record);
}
