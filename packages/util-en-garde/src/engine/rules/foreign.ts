import { identity } from 'io-ts';
import type * as t from 'io-ts';
import { isTooDeepError, readBelow } from '../../issues/errors.js';
import { isTagged, partsOf } from '../../issues/structure.js';
import { Thrown } from '../callbacks.js';
import { fail, failTooDeep, Failure, join, REFUSED, Stop } from '../failure.js';
import { Kind } from '../kinds.js';
import { type Family, type Node, Trait } from '../node.js';
import { contextOf } from '../place.js';
import { isObject, isPlain, read } from '../properties.js';
import { Direction, foreignCall, Mode, type Place, type Run } from '../run.js';
import { everyWay } from '../runners.js';
import type { ShapeOf } from '../shape.js';

const UNKNOWN_EFFECTS = Trait.Changes | Trait.HasEffects | Trait.NeedsPlace;

/** Marks a type whose answer to `undefined` is a default of its own, which no absent key may get. */
export const HAS_DEFAULT = Symbol('hasDefault');

const family: Family<'foreign'> = {
  traits: ({ codec }) =>
    UNKNOWN_EFFECTS |
    (codec.encode === identity ? 0 : Trait.Encodes) |
    (HAS_DEFAULT in codec ? 0 : Trait.AsksForeign),
  profile: ({ profile }, direction) => profile?.(direction) ?? { kinds: Kind.All },
  runners: /* @__PURE__ */ everyWay(runForeign),
};

export function foreignShape(
  codec: t.Any,
  profile?: ShapeOf<'foreign'>['profile'],
): ShapeOf<'foreign'> {
  return { type: 'foreign', family, codec, profile };
}

function runForeign(value: unknown, node: Node<'foreign'>, run: Run, place?: Place): unknown {
  const { codec } = node.shape;
  const { direction } = run;
  if (run.mode === Mode.InstanceVerdict && findsNothingIn(value, codec)) return REFUSED;
  const context = direction === Direction.Decode ? (place ? contextOf(place) : []) : undefined;
  let result: any;
  foreignCall.run = run;
  try {
    if (context) result = codec.validate(value, context);
    else result = direction === Direction.Is ? codec.is(value) : codec.encode(value);
  } catch (error) {
    throw new Thrown(error);
  } finally {
    foreignCall.run = undefined;
  }
  const isValid = direction === Direction.Encode || (context ? result._tag === 'Right' : result);
  const limit = run.depthLimit!;
  if (isValid && limit.isExceeded && run.nesting!.depth === 0) limit.isExceeded = false;
  if (isValid && !limit.isExceeded)
    return context ? result.right : direction === Direction.Is ? value : result;
  return failForeign(value, node, run, context ?? [], (context && result.left) || []);
}

/** Whether a type shows only objects and records, and an instance has none of their fields. */
function findsNothingIn(value: unknown, codec: t.Any): boolean {
  if (!isObject(value) || isPlain(value)) return false;
  return partsOf(codec).every(
    (part) =>
      isTagged(part, 'Interface', 'Partial', 'Dictionary') &&
      Object.keys(part.props ?? {}).every((key) => read(value, key) === undefined),
  );
}

function failForeign(
  value: unknown,
  node: Node,
  run: Run,
  context: t.Context,
  errors: t.Errors,
): Failure {
  const tooDeep = errors.find(isTooDeepError);
  if (tooDeep) return new Failure(readBelow(context, [tooDeep]), Stop.TooDeep);
  if (run.depthLimit!.isExceeded) return failTooDeep(value, node, run);
  if (run.mode < Mode.Issues || errors.length === 0) return fail(value, node, run);
  return join(undefined, new Failure(readBelow(context, errors)), run);
}
