import { call, Thrown } from '../callbacks.js';
import { markOf } from '../deferred.js';
import { hasTrait, isAskedAboutAbsence } from '../facts.js';
import { fail, Failure, dropPartial } from '../failure.js';
import { Kind } from '../kinds.js';
import { type Family, type Node, Trait } from '../node.js';
import { Direction, type Place, type Run } from '../run.js';
import { runnerOf } from '../runners.js';
import type { PartsOf, ShapeOf } from '../shape.js';

/** What `fail` gives a conversion to return. */
export class Refusal {
  constructor(readonly message: string) {}

  // Makes the type nominal, so that no decoded value is mistaken for one.
  declare protected readonly refusal: true;
}

export function refuse(message: string): Refusal {
  return new Refusal(message);
}

const CONVERTING = Trait.Changes | Trait.Converts | Trait.HasEffects;

function runWith(value: unknown, node: Node, run: Run, place?: Place): unknown {
  return runnerOf(node, run)(value, node, run, place);
}

/** Tests a value that a callback made, so that whatever comes out of decoding passes `is`. */
export function test(value: unknown, node: Node, run: Run, place?: Place): unknown {
  return runWith(value, node, run.as(run.mode, Direction.Is), place);
}

const twoSided = {
  mapChildren: ({ from, to }, change) => ({
    from: change(from, 'whole'),
    to: change(to, 'result'),
  }),
  front: ({ from, to }, direction) => (direction === Direction.Decode ? from : to),
} satisfies Partial<Family<'pipe' | 'convert'>>;

function traitsOfSides({ traits }: Node, to: Node): Trait {
  const mayDefer = traits & (Trait.NeedsPlace | Trait.Recurses);
  return traits | (to.traits & Trait.Inherited) | (mayDefer ? Trait.DefersEarly : 0);
}

function testTo(
  value: unknown,
  { shape }: Node<'pipe' | 'convert'>,
  run: Run,
  place?: Place,
): unknown {
  return runWith(value, shape.to, run, place);
}

const pipe: Family<'pipe'> = {
  ...twoSided,
  traits({ from, to }) {
    const isAsked = from.passingKinds & (Kind.Undefined | Kind.Null) && isAskedAboutAbsence(to);
    return traitsOfSides(from, to) | Trait.Pipes | (isAsked ? Trait.AsksForeign : 0);
  },
  runners: [
    (input, { shape }: Node<'pipe'>, run, place) => {
      const value = runnerOf(shape.from, run)(input, shape.from, run, place);
      if (value instanceof Failure) return dropPartial(value);
      return runnerOf(shape.to, run)(value, shape.to, run, place);
    },
    testTo,
    (input, { shape }: Node<'pipe'>, run) => {
      const value = runWith(input, shape.to, run);
      return value instanceof Failure ? value : runWith(value, shape.from, run);
    },
  ],
};

const convert: Family<'convert'> = {
  ...twoSided,
  traits: ({ from, to, encode }) =>
    traitsOfSides(from, to) | CONVERTING | Trait.Encodes | (encode ? 0 : Trait.OneWay),
  runners: [
    (input, node: Node<'convert'>, run, place) => {
      const { from, to, decode, isTrusted } = node.shape;
      const value = runnerOf(from, run)(input, from, run, place);
      if (value instanceof Failure) return dropPartial(value);
      const next = call(decode, value, refuse);
      if (next instanceof Refusal) return fail(input, node, run, 'custom', next.message);
      return isTrusted ? next : test(next, to, run, place);
    },
    testTo,
    (value, { shape: { from, encode } }: Node<'convert'>, run) => {
      if (!encode) throw new Thrown(new TypeError('A transform cannot encode. Use eg.convert'));
      return runnerOf(from, run)(call(encode, value), from, run, undefined);
    },
  ],
};

/** The facts of a shape that hands its value on whole to one child. */
export const wrapper = {
  mapChildren: ({ inner }, change) => ({ inner: change(inner, 'whole') }),
  front: ({ inner }): Node | undefined => inner,
} satisfies Partial<Family<'normalize' | 'check' | 'recover' | 'annotated'>>;

/** The runner of a wrapper that has nothing to do in some direction. */
export function handOn(
  value: unknown,
  { shape }: Node<'annotated'>,
  run: Run,
  place?: Place,
): unknown {
  return runnerOf(shape.inner, run)(value, shape.inner, run, place);
}

const normalize: Family<'normalize'> = {
  ...wrapper,
  traits: ({ inner }) => inner.traits | Trait.Changes | Trait.HasEffects,
  runners: [
    (input, { shape }: Node<'normalize'>, run, place) => {
      const mark = markOf(run);
      const value = runnerOf(shape.inner, run)(input, shape.inner, run, place);
      if (value instanceof Failure) return dropPartial(value);
      const next = call(shape.normalize, value);
      // An object may have been changed in place, and its parts may have left their paths.
      if (value && typeof value === 'object') return test(next, shape.inner, run);
      if (next === value) return next;
      const end = markOf(run);
      const result = test(next, shape.inner, run, place);
      // Asynchronous checks get the result instead, unless the test may have passed them by:
      // they stand before a conversion, or a rival that converts or pipes has taken the result.
      const hiding = Trait.DefersEarly | (markOf(run) > end ? 0 : Trait.Converts | Trait.Pipes);
      if (end > mark && !hasTrait(shape.inner, hiding))
        run.agenda!.deferred.splice(mark, end - mark);
      return result;
    },
    handOn,
    handOn,
  ],
};

export function pipeShape(from: Node, to: Node): ShapeOf<'pipe'> {
  return { type: 'pipe', family: pipe, from, to };
}

export function convertShape(parts: PartsOf<'convert'>): ShapeOf<'convert'> {
  return { type: 'convert', family: convert, ...parts };
}

export function normalizeShape(inner: Node, map: (value: any) => unknown): ShapeOf<'normalize'> {
  return { type: 'normalize', family: normalize, inner, normalize: map };
}
