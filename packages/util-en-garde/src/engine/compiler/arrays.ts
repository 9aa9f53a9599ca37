import { Role } from '../../issues/fault.js';
import { updateItem } from '../interpreter/arrays.js';
import { link, type Runners } from '../interpreter/link.js';
import type { Direction, Node, Run } from '../node.js';
import { runChild } from './children.js';
import { Source } from './source.js';

/** Compiles a tuple, or an array as a tuple of nothing but its rest. */
export function compileArray(
  items: readonly Node[],
  rest: Node | undefined,
  direction: Direction,
  runners: Runners,
  interpreter: Run,
): Run {
  const source = new Source();
  const step = (item: Node, index: string, role: Role): string =>
    runChild(source, link(item, direction, runners), direction, {
      key: index,
      update: `${source.refer(updateItem)}(result, value, ${index}, ${role}, ${source.refer(item)}, next)`,
      copy: 'value.slice()',
      halt: 'return result',
    });
  const isLong = rest ? '' : ` || value.length > ${items.length}`;
  return source.finish(
    `if (!isArray(value)${isLong}) return ${source.refer(interpreter)}(value);
    let result = value, item, next;
    ${items.map((item, index) => step(item, `${index}`, Role.Field)).join('\n')}
    ${rest ? `for (let index = ${items.length}; index < value.length; index++) { ${step(rest, 'index', Role.Entry)} }` : ''}
    return result;`,
  );
}
