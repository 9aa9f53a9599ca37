import { Role } from '../../issues/fault.js';
import { hasTrait } from '../facts.js';
import { type Node, Trait } from '../node.js';
import { enter } from '../place.js';
import { failAs, isOptionalUnion } from '../rules/unions.js';
import { Direction, type Runner } from '../run.js';
import type { ShapeType } from '../shape.js';
import { isTestedInPlace, passes } from './conditions.js';
import { Source } from './source.js';

/** Writes the runner of one node. Its code leaves every failure to the interpreter's own functions. */
export class Writer<Type extends ShapeType = ShapeType> extends Source {
  constructor(
    readonly node: Node<Type>,
    readonly direction: Direction,
    /** Gives the runner of any node in the same direction. */
    readonly compile: (node: Node) => Runner,
  ) {
    super();
  }

  override finish(body: string): Runner {
    return super.finish(body, 'value, node, run, place');
  }

  /** An expression for what the interpreter makes of the whole value. */
  interpret(node: Node<any> = this.node): string {
    return this.call(
      node.shape.family.runners[this.direction],
      'value',
      this.refer(node),
      'run, place',
    );
  }

  mayChange(child: Node): boolean {
    if (this.direction === Direction.Is) return false;
    return hasTrait(child, this.direction === Direction.Encode ? Trait.Encodes : Trait.Changes);
  }

  /** An expression for a child's place, which is one step inside `outer`. */
  enter(outer: string, key: string | number, role: Role, child: Node, name: string): string {
    return this.call(enter, outer, key, role, this.refer(child), name);
  }

  /** An expression for what a child makes of the variable's value. */
  run(child: Node, name: string, place = 'place', run = 'run'): string {
    const result = this.runUntested(child, name, place, run);
    return child.passingKinds || isTestedInPlace(child)
      ? `(${passes(this, child, name)} ? ${name} : ${result})`
      : result;
  }

  /** The same, for a value that has not passed the child's test in place. */
  runUntested(child: Node, name: string, place: string, run: string): string {
    const isLeaf = isTestedInPlace(child);
    // `X.optional` needs no function of its own.
    if (!isLeaf && isOptionalUnion(child)) return this.runMember(child, 0, name, place, run);
    const at = hasTrait(child, Trait.NeedsPlace) ? place : 'undefined';
    return this.call(this.compile(child), name, this.refer(child), isLeaf ? 'run' : run, at);
  }

  /** An expression for a union's result, from the only member that could accept the variable's value. */
  runMember(
    union: Node<'union'>,
    index: number,
    name: string,
    place = 'place',
    run = 'run',
  ): string {
    const node = union.shape.members[index];
    const result = this.run(node, name, this.enter(place, index, Role.Member, node, name), run);
    const failure = this.call(failAs, name, this.refer(union), 'run', index, 'next');
    return `((next = ${result}) !== ${name} && next instanceof Failure ? ${failure} : next)`;
  }

  /** The statements that run a child on `item`. They add its failure by `fail`, or `store` a change. */
  step(child: Node, result: string, fail: string, store: string): string {
    const change = this.mayChange(child)
      ? `else if (typeof next !== 'number' || !same(next, item)) { ${store} }`
      : '';
    return `if (!${passes(this, child, 'item')} && ((next = ${result}) !== item${change && ' || next === 0'})) {
      if (next instanceof Failure) { ${recordFailure(fail)} } ${change}
    }`;
  }
}

// A container's code starts with `STATE`, has a block named `children`, and runs those with `RUN`.
export const STATE = 'let result = value, failure, item;';
export const RUN = 'failure === undefined ? run : after(failure, run)';

/** Takes in a container's failure so far. */
export function recordFailure(failure: string): string {
  return `if ((failure = ${failure}).stop) break children;`;
}
