export type Test = (value: unknown) => boolean;

/** What a guard is made of. Rules call each other directly, so only the outermost pays for `run`. */
export interface Rule {
  readonly name: string;
  /** May throw, and may stop the check. */
  readonly test: Test;
  /** The declared keys of an object, for `exact`. */
  readonly keys?: readonly string[] | undefined;
  /** How many values a literal rule accepts. The fewer, the better it tells a union's members apart. */
  readonly choices?: number;
}

/** A refusal on its way out from the value at fault. */
export interface Mismatch {
  readonly path: (string | number)[];
  expected: string;
  readonly value: unknown;
  /** How far the check came before it failed. A union reports the member that came furthest. */
  progress: number;
}

interface State {
  /** Levels of `lazy` that are open. */
  depth: number;
  /** Unions that are trying a member. */
  unions: number;
  /** Why the check gave up. Nothing is tried after that, or a cycle could take exponential time. */
  stopped: string;
  /** On only while a value that has already failed is checked again, to find the path. */
  tracing: boolean;
  mismatch: Mismatch | undefined;
}

/** Shared, not passed along, so that it carries through a user's predicate into the guards it calls. */
export const state: State = {
  depth: 0,
  unions: 0,
  stopped: '',
  tracing: false,
  mismatch: undefined,
};

export const THREW = 'the check threw';

let running = 0;

/** Runs a test from outside, and never throws. */
export function run(test: Test, value: unknown): boolean {
  if (running++ === 0) {
    state.depth = state.unions = 0;
    state.stopped = '';
  }
  try {
    return state.stopped === '' && test(value) && state.stopped === '';
  } catch {
    state.stopped ||= THREW;
    return false;
  } finally {
    running--;
  }
}

/** Refuses a value. The innermost refusal is the one reported, and each one around it adds its key. */
export function refuse(
  expected: string,
  value: unknown,
  progress = 0,
  key?: string | number,
): false {
  if (state.tracing) {
    const mismatch = (state.mismatch ??= { path: [], expected, value, progress: 0 });
    mismatch.progress += progress;
    if (key !== undefined) mismatch.path.unshift(key);
  }
  return false;
}

/** The progress of a value that has the right shape, and breaks only a further rule. */
export const NEARLY = 1e9;

export function takeMismatch(): Mismatch | undefined {
  const { mismatch } = state;
  state.mismatch = undefined;
  return mismatch;
}
