import { passingKinds } from '../analysis.js';
import { findDiscriminant } from '../discriminant.js';
import { Failure } from '../failure.js';
import type { Runners } from '../interpreter/link.js';
import { failMember, linkMembers, type Member, membersFor } from '../interpreter/unions.js';
import { Kind } from '../kinds.js';
import type { Direction, Node, Run } from '../node.js';
import type { ShapeOf } from '../shape.js';
import { isInherited, isOfKind, shortcut } from './conditions.js';
import { type Branch, dispatch } from './dispatch.js';
import { Source } from './source.js';

/** Goes straight to a member where only one could accept the value. The interpreter does the rest. */
export function compileUnion(
  node: Node,
  shape: ShapeOf<'union'>,
  direction: Direction,
  runners: Runners,
  interpreter: Run,
): Run {
  const source = new Source();
  const passing = passingKinds(node, direction);
  const { passes, isComplete } = shortcut(source, { node, passing }, direction, 'value');
  const members = isComplete ? [] : linkMembers(shape, direction, runners);
  const settle = source.refer((position: number, value: unknown, result: unknown) =>
    result instanceof Failure ? failMember(node, members[position], value, result) : result,
  );
  const runOnly = ({ run, position }: Member): string =>
    `return (next = ${source.refer(run)}(value, ${position})) === value ? value : ${settle}(${position}, value, next);`;

  const steps = members.map((member) => {
    const others = members.reduce(
      (all, other) => (other === member ? all : all | other.possible),
      passing,
    );
    const kinds = member.possible & ~others;
    return kinds ? `if (${isOfKind(kinds, 'value')}) ${runOnly(member)}` : '';
  });

  const discriminant = findDiscriminant(
    membersFor(node, members, Kind.Object),
    direction,
    shape.tag,
  );
  if (discriminant && !(discriminant.key in Object.prototype)) {
    const branches = [...discriminant.members]
      .filter(([, candidates]) => candidates.length === 1)
      .map(([tag, [member]]): Branch => [tag, runOnly(member)]);
    steps.push(`if (${isOfKind(Kind.Object, 'value')} && !(${isInherited(source, [discriminant.key])})) {
      const tag = value[${source.literal(discriminant.key)}];
      ${dispatch(source, branches)}
    }`);
  }
  return source.finish(
    `if (${passes}) return value;
    let next;
    ${steps.join('\n')}
    return ${source.refer(interpreter)}(value);`,
  );
}
