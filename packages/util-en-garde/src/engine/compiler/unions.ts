import { profileOf } from '../facts.js';
import { Kind } from '../kinds.js';
import { unionPlanOf } from '../rules/discriminant.js';
import { isOfKind, isTestedInPlace, passes, suitsCode } from './conditions.js';
import { type Branch, dispatch } from './dispatch.js';
import type { Writer } from './writer.js';

/** Goes straight to a member where only one could accept the value. The interpreter does the rest. */
export function writeUnion(code: Writer<'union'>): string {
  const { node: union, direction } = code;
  const { members } = union.shape;
  const possible = members.map((node) => profileOf(node, direction).kinds);
  const steps = members.map((node, index) => {
    if (node.shape.type === 'kind' && !(node.passingKinds & ~union.passingKinds)) return '';
    if (isTestedInPlace(node) && members.every((other, at) => at >= index || !other.traits))
      return `if (${passes(code, node, 'value')}) return value;`;
    const own = possible.reduce(
      (left, kinds, at) => (at === index ? left : left & ~kinds),
      possible[index],
    );
    return own
      ? `if (${isOfKind(own, 'value')}) return ${code.runMember(union, { node, index }, 'value')};`
      : '';
  });
  const { discriminant } = unionPlanOf(union, direction);
  if (discriminant && suitsCode([discriminant.key])) {
    const branches = [...discriminant.members]
      .filter(([, candidates]) => candidates.length === 1)
      .map(([tag, [member]]): Branch => [tag, `return ${code.runMember(union, member, 'value')};`]);
    steps.push(`if (${isOfKind(Kind.Object, 'value')}) {
      const tag = value[${code.literal(discriminant.key)}];
      ${dispatch(code, branches)}
    }`);
  }
  return `if (${isOfKind(union.passingKinds, 'value')}) return value;
    ${steps.join('\n')}
    return ${code.interpret()};`;
}
