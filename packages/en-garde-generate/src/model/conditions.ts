import type { Schema } from '../document/schema.js';
import type { Task } from './context.js';
import type { Node, Rule } from './node.js';

/** The checks for `not` and `if`, which say nothing of a value's structure. */
export function conditionRules({ node, schemas, context }: Task): Rule[] {
  const operand = (schema: Schema): Node => context.operandFor(schema, node.kinds);
  return schemas.flatMap(({ keywords: { not, conditional }, pointer }) => {
    const rules: Rule[] = [];
    const add = (name: string, keyword: string, args: Node[]): void => {
      const origin = { pointer, keyword };
      rules.push({ name, args, inPlace: args, negated: [args[0]], readsContent: true, origin });
    };
    if (not) add('not', 'not', [operand(not)]);
    const { condition, ifTrue, ifFalse } = conditional ?? {};
    if (condition && ifTrue) {
      add('when', 'if', [condition, ifTrue, ...(ifFalse ? [ifFalse] : [])].map(operand));
    } else if (condition && ifFalse) add('unless', 'if', [condition, ifFalse].map(operand));
    return rules;
  });
}
