import { call } from '../callbacks.js';
import { attempt } from '../deferred.js';
import { profileOf } from '../facts.js';
import { fail, Failure, isTooDeep } from '../failure.js';
import { Kind } from '../kinds.js';
import { type Family, type Node, Trait } from '../node.js';
import { Direction, type Place, type Run } from '../run.js';
import { runnerOf } from '../runners.js';
import type { PartsOf, ShapeOf } from '../shape.js';
import { handOn, test, wrapper } from './conversions.js';

const family: Family<'recover'> = {
  ...wrapper,
  traits: ({ inner, when }) =>
    inner.traits |
    Trait.Changes |
    Trait.HasEffects |
    Trait.HasDefault |
    (when === 'invalid' ? Trait.Converts : 0),
  passingKinds: ({ inner }) => inner.passingKinds & ~Kind.Undefined,
  profile({ inner, when }, direction) {
    const profile = profileOf(inner, direction);
    if (direction !== Direction.Decode) return profile;
    if (when === 'invalid') return { kinds: Kind.All };
    const literals = profile.literals?.concat(undefined);
    return { ...profile, kinds: profile.kinds | Kind.Undefined, literals };
  },
  runners: [
    decodeOrSupply,
    (value, node, run, place) =>
      isMissing(value, node) ? fail(value, node, run) : handOn(value, node, run, place),
    handOn,
  ],
};

export function recoverShape(parts: PartsOf<'recover'>): ShapeOf<'recover'> {
  return { type: 'recover', family, ...parts };
}

function isMissing(value: unknown, { shape }: Node<'recover'>): boolean {
  return value === undefined && shape.when === 'missing';
}

function decodeOrSupply(value: unknown, node: Node<'recover'>, run: Run, place?: Place): unknown {
  const { inner, when, supply } = node.shape;
  if (when === 'invalid') {
    const result = attempt(value, inner, run.asVerdict(), place);
    if (!(result instanceof Failure) || isTooDeep(result)) return result;
  } else if (value !== undefined) {
    const result = runnerOf(inner, run)(value, inner, run, place);
    // A conversion may give `undefined` too.
    if (result !== undefined) return result;
  }
  return test(call(supply), node, run);
}
