import { Role } from '../../issues/fault.js';
import { failAt, Failure } from '../failure.js';
import { merge, type Part } from '../merge.js';
import type { Direction, Run } from '../node.js';
import type { ShapeOf } from '../shape.js';
import { state } from '../state.js';
import { link, type Runners } from './link.js';

export function runIntersection(
  shape: ShapeOf<'intersection'>,
  direction: Direction,
  runners: Runners,
): Run {
  const members = shape.members.map((member) => link(member, direction, runners));
  return (value) => {
    let failure: Failure | undefined;
    let parts: Part[] | undefined;
    for (let position = 0; position < members.length; position++) {
      const { node, run } = members[position];
      const next = run(value, position);
      if (next === value) continue;
      if (next instanceof Failure) {
        failure = failAt(failure, next, value, position, Role.Part, node, value);
        if (state.budget < 0) break;
      } else {
        parts ??= members.map((member) => ({ value, nodes: [member.node] }));
        parts[position].value = next;
      }
    }
    return failure ?? (parts ? merge(value, parts, direction) : value);
  };
}
