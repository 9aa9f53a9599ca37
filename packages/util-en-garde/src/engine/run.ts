import type * as t from 'io-ts';
import type { Fault, Step } from '../issues/fault.js';
import type { Node } from './node.js';
import type { Limits } from './shape.js';

/** The three things to do with a shape. They differ at its leaves; containers serve all three. */
export const enum Direction {
  Decode,
  Is,
  Encode,
}

export const enum Mode {
  /** Only whether the value is accepted. The first mistake ends the run, and is not recorded. */
  Verdict,
  /** A verdict in which a Date or a Set is no object with no keys. It chooses a union's encoder. */
  InstanceVerdict,
  /** Every mistake is recorded. */
  Issues,
  /** Issues, for a value that has had its verdict, so that no callback runs a third time. */
  Retrial,
}

/**
 * Returns the value, a changed copy or a `Failure`. Only nodes that need a `place` get one.
 * It is always passed, since leaving an argument out doubles the time of a small codec.
 */
export type Runner = (value: any, node: Node<any>, run: Run, place: Place | undefined) => unknown;

/** Where a value is in the input. */
export interface Place extends Step {
  readonly outer: Place | undefined;
  /** The same as an io-ts context, once a foreign type has needed it. */
  context: t.Context | undefined;
}

/** Work that waits until it is known that its union member counts. */
export interface Deferred {
  readonly place: Place;
  /** `lift` completes the paths of faults that count from `place`. `done` has earlier work, and where. */
  readonly perform: (lift: (faults: Fault[]) => Fault[], done?: Map<unknown, Place>) => void;
}

/** A codec's `maxIssues`, and how many issues one value has inside it. */
export interface IssueLimit {
  readonly maxIssues: number;
  count: number;
}

export interface AsyncCheck {
  /** Those around the check, innermost first. */
  readonly limits: IssueLimit[];
  start(): Promise<Fault[]>;
}

export interface Agenda {
  readonly deferred: Deferred[];
  /** How many faults the deferred work holds. */
  held: number;
  /** Where the asynchronous checks end up, if the caller will wait for them. */
  readonly checks: AsyncCheck[] | undefined;
}

export interface DepthLimit {
  readonly maxDepth: number;
  /** The depth at which the limit is reached. */
  readonly deepest: number;
  /** Tells the runs that a foreign type goes on to start, so that none walks a cycle again. */
  isExceeded: boolean;
}

export const DEFAULT_LIMIT = 1000;

/**
 * What one call knows. A rule that needs other settings for a child makes a copy, and never
 * changes the run that it was given. So there is nothing to restore, and nothing to disturb.
 */
export class Run {
  declare direction: Direction;
  declare mode: Mode;
  declare maxIssues: number;
  /** How many faults the containers around this value hold already. */
  declare found: number;
  /** How many `lazy` shapes the call is inside of. Each call has its own, which an exception leaves behind. */
  declare nesting: { depth: number } | undefined;
  declare depthLimit: DepthLimit | undefined;
  /** Those of the codecs around this value. A recursive codec may meet its own again. */
  declare openLimits: ReadonlyMap<Limits, DepthLimit> | undefined;
  /** Whether to go by the synchronous rules alone, where an asynchronous check is otherwise an error. */
  declare skipsAsync: boolean;
  declare agenda: Agenda | undefined;
  /** Inside a fork, the answers that are known already. */
  declare memory: Map<unknown, unknown> | undefined;
  /** The copies that are asked for again and again: `afterOne`, then each `as`. */
  declare copies: Run[] | undefined;

  constructor(direction: Direction, mode: Mode, outer?: Run) {
    this.direction = direction;
    this.mode = mode;
    this.maxIssues = outer ? outer.maxIssues : DEFAULT_LIMIT;
    this.found = outer ? outer.found : 0;
    this.nesting = outer?.nesting;
    this.depthLimit = outer?.depthLimit;
    this.openLimits = outer?.openLimits;
    this.skipsAsync = outer ? outer.skipsAsync : direction === Direction.Encode;
    this.agenda = outer?.agenda;
    this.memory = outer?.memory;
    this.copies = undefined;
  }

  copy(): Run {
    return new Run(this.direction, this.mode, this);
  }

  /** This run in another mode, or another direction. */
  as(mode: Mode, direction = this.direction): Run {
    if (mode === this.mode && direction === this.direction) return this;
    return ((this.copies ??= [])[1 + mode * 3 + direction] ??= new Run(direction, mode, this));
  }

  /** This run, for a verdict. */
  asVerdict(): Run {
    return this.mode < Mode.Issues ? this : this.as(Mode.Verdict);
  }

  /** This run, with one more fault found. */
  afterOne(): Run {
    return ((this.copies ??= [])[0] ??= Object.assign(this.copy(), { found: this.found + 1 }));
  }
}

/** The run that is waiting for a foreign type, which may call back into a codec of ours. */
export const foreignCall: { run: Run | undefined } = { run: undefined };
