import { Role } from '../../issues/fault.js';
import { failAt, Failure } from '../failure.js';
import { merge, type Part } from '../merge.js';
import type { Node } from '../node.js';
import { isSame } from '../properties.js';
import { type Direction, enter } from '../run.js';
import { state } from '../state.js';

export function runIntersection(
  value: unknown,
  node: Node<'intersection'>,
  direction: Direction,
): unknown {
  const { members } = node.shape;
  const { context } = state;
  let failure: Failure | undefined;
  let parts: Part[] | undefined;
  for (let position = 0; position < members.length; position++) {
    const member = members[position];
    const next = enter(value, member, direction, position)(value, member, direction);
    state.context = context;
    if (isSame(next, value)) continue;
    if (next instanceof Failure) {
      failure = failAt(failure, next, value, position, Role.Part, member, value);
      if (state.budget < 0) break;
    } else {
      parts ??= untouched(value, members);
      parts[position].value = next;
    }
  }
  return failure ?? (parts ? merge(value, parts, direction) : value);
}

// Apart from its caller, where a closure would make every run allocate.
function untouched(value: unknown, members: readonly Node[]): Part[] {
  return members.map((member) => ({ value, nodes: [member] }));
}
