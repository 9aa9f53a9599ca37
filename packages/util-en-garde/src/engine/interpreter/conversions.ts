import { attempt, fail, failTooDeep, Failure, isFatal } from '../failure.js';
import { Direction, type Node, type Run } from '../node.js';
import type { ShapeOf } from '../shape.js';
import { call } from '../state.js';
import type { Runners } from './link.js';

/** What `fail` gives a conversion to return. */
export class Refusal {
  constructor(readonly message: string) {}

  // Makes the type nominal, so that no decoded value is mistaken for one.
  declare protected readonly refusal: true;
}

export function refuse(message: string): Refusal {
  return new Refusal(message);
}

/** A failure that leaves a conversion. The value that its checks saw is of the wrong side. */
export function unchecked(failure: Failure): Failure {
  failure.checked = undefined;
  return failure;
}

function chain(first: Run, second: Run): Run {
  return (input) => {
    const value = first(input);
    return value instanceof Failure ? unchecked(value) : second(value, input);
  };
}

export function runPipe(
  { from, to }: ShapeOf<'pipe'>,
  direction: Direction,
  runners: Runners,
): Run {
  if (direction === Direction.Is) return runners(to, direction);
  const [first, second] = direction === Direction.Decode ? [from, to] : [to, from];
  return chain(runners(first, direction), runners(second, direction));
}

export function runConvert(
  node: Node,
  { from, to, decode, encode }: ShapeOf<'convert'>,
  direction: Direction,
  runners: Runners,
): Run {
  if (direction === Direction.Is) return runners(to, direction);
  const wire = runners(from, direction);
  if (direction === Direction.Encode) return (value) => wire(call(encode, value));
  const test = runners(to, Direction.Is);
  return chain(wire, (value, input) => {
    const next = call(decode, value, refuse);
    return next instanceof Refusal ? fail(node, input, 'custom', next.message) : test(next);
  });
}

export function runRecover(
  node: Node,
  { inner, when, supply }: ShapeOf<'recover'>,
  direction: Direction,
  runners: Runners,
): Run {
  const run = runners(inner, direction);
  // A supplied value is tested, so that whatever comes out of decoding passes `is`.
  const supplied = (): unknown => runners(node, Direction.Is)(call(supply));
  if (when === 'missing' && direction !== Direction.Encode) {
    return (value) => {
      if (value !== undefined) return run(value);
      return direction === Direction.Is ? fail(node, value) : supplied();
    };
  }
  if (direction !== Direction.Decode) return run;
  return (value) => {
    const result = attempt(run, value);
    if (!(result instanceof Failure)) return result;
    return isFatal() ? failTooDeep(node, value) : supplied();
  };
}
