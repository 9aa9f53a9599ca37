import { Kind } from '../kinds.js';
import type { Node } from '../node.js';
import { Direction, enter } from '../run.js';
import { hasTrait, Trait } from '../traits.js';
import { anyOf, isLeafValue, leavesOf } from './conditions.js';
import { screenOf } from './screens.js';
import type { Compiled, Job, Source } from './source.js';

/** An expression that holds only when a node accepts the variable's value unchanged. */
export function passes(source: Source, node: Node, direction: Direction, name: string): string {
  if (direction === Direction.Encode && !hasTrait(node, Trait.Encodes)) return 'true';
  const leaves = leavesOf(node);
  const screen = !leaves && screenOf(node);
  const inPlace = isLeafValue(source, node.passing, leaves ?? [], name);
  return screen ? anyOf([inPlace, `${source.refer(screen)}(${name})`]) : inPlace;
}

/** An expression that runs a node which is one step inside its parent, and sets `next`. */
export function callChild(
  source: Source,
  { direction, compile }: Job<any>,
  child: Node,
  name: string,
  key: string,
): string {
  let run: Compiled | undefined;
  // Valid input never gets past a screen, so the runner behind one can wait.
  const runner = screenOf(child)
    ? (value: unknown) => (run ??= compile(child))(value)
    : compile(child);
  const call = `next = ${source.refer(runner)}(${name})`;
  if (direction !== Direction.Decode || !hasTrait(child, Trait.Context)) return `(${call})`;
  const step = `${source.refer(enter)}(${name}, ${source.refer(child)}, ${direction}, ${key})`;
  return `(context = state.context, ${step}, ${call}, state.context = context, next)`;
}

/** How a container gets at one child. Its code has `value`, `result`, `item`, `next` and `context`. */
export interface Place {
  /** The child's key, as an expression. */
  readonly key: string;
  /** An expression for the container's result once `next` is taken in, by the interpreter's rules. */
  readonly update: string;
  /** An expression for a copy of `value`, where a changed child can be written in place. */
  readonly copy: string;
  /** What runs the child when `item` is `undefined`, if that is special. */
  readonly runAbsent?: (() => unknown) | undefined;
}

/** The statements that run a child on its part of `value`. */
export function runChild(
  source: Source,
  job: Job<any>,
  child: Node,
  { key, update, copy, runAbsent }: Place,
): string {
  const isValid = passes(source, child, job.direction, 'item');
  if (child.passing === Kind.All || isValid === 'true') return '';
  const runPresent = callChild(source, job, child, 'item', key);
  const run = runAbsent
    ? `item === undefined ? ${source.refer(runAbsent)}() : ${runPresent}`
    : runPresent;
  const takeIn = `result = ${update}; if (state.budget < 0) return result;`;
  const mayChange = job.direction !== Direction.Is && child.traits & Trait.Effects;
  const step = mayChange
    ? `if (!${isValid} && ((next = ${run}) !== item || next === 0)) {
        if (next instanceof Failure || (result !== value && result instanceof Failure)) { ${takeIn} }
        else if (!same(next, item)) { if (result === value) result = ${copy}; result[${key}] = next; }
      }`
    : `if (!${isValid} && (next = ${run}) !== item) { ${takeIn} }`;
  return `item = value[${key}]; ${step}`;
}
