import { possibleKinds } from '../analysis.js';
import { type Member, planUnion, runUnion, settleMember } from '../interpreter/unions.js';
import { Kind } from '../kinds.js';
import { declarePollutionTest, isOfKind, leavesOf, suitsCode } from './conditions.js';
import { type Branch, dispatch } from './dispatch.js';
import { type Compiled, type Job, Source } from './source.js';
import { callChild, passes } from './steps.js';

/** Goes straight to a member where only one could accept the value. The interpreter does the rest. */
export function compileUnion(job: Job<'union'>): Compiled {
  const { node: union, direction, interpret } = job;
  if (leavesOf(union)) return interpret;
  const source = new Source();
  const runOnly = ({ node, position }: Member): string =>
    `if (${passes(source, node, direction, 'value')}) return value;
    ${callChild(source, job, node, 'value', `${position}`)};
    return next !== value && next instanceof Failure
      ? ${source.refer(settleMember)}(value, ${source.refer(union)}, ${position}, next)
      : next;`;

  const possible = union.shape.members.map((node) => possibleKinds(node, direction));
  const steps = union.shape.members.map((node, position) => {
    const others = possible.reduce(
      (all, kinds, index) => (index === position ? all : all | kinds),
      union.passing,
    );
    const kinds = possible[position] & ~others;
    return kinds ? `if (${isOfKind(kinds, 'value')}) { ${runOnly({ node, position })} }` : '';
  });

  const { discriminant } = planUnion(union, direction);
  const keys = discriminant && suitsCode([discriminant.key]) ? [discriminant.key] : [];
  if (keys.length > 0) {
    const branches = [...discriminant!.members]
      .filter(([, candidates]) => candidates.length === 1)
      .map(([tag, [member]]): Branch => [tag, runOnly(member)]);
    steps.push(`if (${isOfKind(Kind.Object, 'value')} && !isPolluted()) {
      const tag = value[${source.literal(keys[0])}];
      ${dispatch(source, branches)}
    }`);
  }
  return source.finish(
    `if (${isOfKind(union.passing, 'value')}) return value;
    let next, context;
    ${steps.join('\n')}
    return ${source.refer(runUnion)}(value, ${source.refer(union)}, ${direction});`,
    declarePollutionTest(source, keys),
  );
}
