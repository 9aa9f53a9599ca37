// How generated code runs a child, and how it leaves the rest of its work to the interpreter.
import { hasTrait } from '../facts.js';
import type { Failure, Handover } from '../failure.js';
import { type Node, Trait } from '../node.js';
import { Direction, type Place, type Run } from '../run.js';
import { isTestedInPlace, passes } from './conditions.js';
import type { Job, Source } from './source.js';

export function mayChange(child: Node, direction: Direction): boolean {
  return direction !== Direction.Is && hasTrait(child, Trait.Changes);
}

/** An expression for what a child makes of the variable's value. `place` gives one for its place. */
export function resultOf(
  source: Source,
  { compile, direction }: Job<any>,
  child: Node,
  name: string,
  place: () => string = () => 'place',
): string {
  const at =
    direction !== Direction.Encode && hasTrait(child, Trait.NeedsPlace) ? `, ${place()}` : '';
  const run = `${source.refer(compile(child, direction))}(${name}, ${source.refer(child)}, run${at})`;
  return child.passing || isTestedInPlace(child)
    ? `(${passes(source, child, name)} ? ${name} : ${run})`
    : run;
}

/**
 * The statements that run a child on `item`. They `leave` if it fails, with the failure in `next`,
 * and `store` that if it is a change.
 */
export function runChild(
  { direction }: Job<any>,
  child: Node,
  result: string,
  leave: string,
  store: string,
): string {
  return mayChange(child, direction)
    ? `if ((next = ${result}) !== item || next === 0) {
        if (next instanceof Failure) ${leave}
        if (!same(next, item)) { ${store} }
      }`
    : `if ((next = ${result}) !== item && next instanceof Failure) ${leave}`;
}

type Resumable = (
  value: unknown,
  node: any,
  run: Run,
  place: Place | undefined,
  handover: Handover,
) => unknown;

/** The name of a function of `value, run, place, index, result, failure` that calls the interpreter. */
export function handOver(source: Source, node: Node, interpret: Resumable): string {
  return source.refer(
    (
      value: unknown,
      run: Run,
      place: Place | undefined,
      index = 0,
      result = value,
      failure?: Failure,
    ) => interpret(value, node, run, place, { index, result, failure }),
  );
}
