import { Role } from '../../issues/fault.js';
import { profileOf } from '../facts.js';
import { Kind } from '../kinds.js';
import { enter } from '../place.js';
import { unionPlanOf } from '../rules/discriminant.js';
import { failAs, runUnion } from '../rules/unions.js';
import type { Runner } from '../run.js';
import type { Position } from '../shape.js';
import { resultOf } from './children.js';
import { isOfKind, isTestedInPlace, passes, suitsCode } from './conditions.js';
import { type Branch, dispatch } from './dispatch.js';
import { type Job, Source } from './source.js';

/** Goes straight to a member where only one could accept the value. The interpreter does the rest. */
export function compileUnion(job: Job<'union'>): Runner | undefined {
  const { node: union, direction } = job;
  if (isTestedInPlace(union)) return undefined;
  const { members } = union.shape;
  const { discriminant } = unionPlanOf(union, direction);
  const source = new Source();
  const runOnly = ({ node, index }: Position): string => {
    const place = (): string =>
      `${source.refer(enter)}(place, ${index}, ${Role.Member}, ${source.refer(node)}, value)`;
    return `next = ${resultOf(source, job, node, 'value', place)};
      return next !== value && next instanceof Failure ? ${source.refer(failAs)}(value, ${source.refer(union)}, run, ${index}, next) : next;`;
  };

  const possible = members.map((node) => profileOf(node, direction).kinds);
  const steps = members.map((node, index) => {
    const others = possible.reduce(
      (all, kinds, at) => (at === index ? all : all | kinds),
      union.passing,
    );
    const own = possible[index] & ~others;
    const isFirst = members.every((other, at) => at >= index || !other.traits);
    if (isFirst && isTestedInPlace(node))
      return `if (${passes(source, node, 'value')}) return value;`;
    return own ? `if (${isOfKind(own, 'value')}) { ${runOnly({ node, index })} }` : '';
  });

  if (discriminant && suitsCode([discriminant.key])) {
    const branches = [...discriminant.members]
      .filter(([, candidates]) => candidates.length === 1)
      .map(([tag, [member]]): Branch => [tag, runOnly(member)]);
    steps.push(`if (${isOfKind(Kind.Object, 'value')}) {
      const tag = value[${source.literal(discriminant.key)}];
      ${dispatch(source, branches)}
    }`);
  }
  return source.finish(
    `if (${isOfKind(union.passing, 'value')}) return value;
    let next;
    ${steps.join('\n')}
    return ${source.refer(runUnion)}(value, ${source.refer(union)}, run, place);`,
  );
}
