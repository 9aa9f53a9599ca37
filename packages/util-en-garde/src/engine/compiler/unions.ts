import { profileOf } from '../facts.js';
import { Kind } from '../kinds.js';
import { type Discriminant, unionPlanOf } from '../rules/discriminant.js';
import { isOfKind, isTestedInPlace, passes, suitsCode } from './conditions.js';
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
      ? `if (${isOfKind(own, 'value')}) return ${code.runMember(union, index, 'value')};`
      : '';
  });
  const { discriminant } = unionPlanOf(union, direction);
  if (discriminant && suitsCode([discriminant.key]))
    steps.push(`if (${isOfKind(Kind.Object, 'value')}) ${switchOnTag(code, discriminant)}`);
  return `if (${isOfKind(union.passingKinds, 'value')}) return value;
    ${steps.join('\n')}
    return ${code.interpret()};`;
}

// A `switch` compares strings one by one. Beyond this many, it is quicker to ask a Map.
const MOST_COMPARED = 12;

function switchOnTag(code: Writer<'union'>, { key, members }: Discriminant): string {
  const sole = [...members].filter(([, candidates]) => candidates.length === 1);
  const turns = sole.length > MOST_COMPARED && new Map(sole.map(([tag], turn) => [tag, turn]));
  const cases = sole.map(
    ([tag, [{ index }]], turn) =>
      `case ${turns ? turn : code.literal(tag)}: return ${code.runMember(code.node, index, 'value')};`,
  );
  const tag = `value[${code.literal(key)}]`;
  return `switch (${turns ? `${code.refer(turns)}.get(${tag})` : tag}) { ${cases.join('\n')} }`;
}
