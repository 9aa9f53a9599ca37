import { Role } from '../../issues/fault.js';
import { updateItem } from '../interpreter/arrays.js';
import type { Node } from '../node.js';
import { type Compiled, type Job, Source } from './source.js';
import { runChild } from './steps.js';

/** Compiles a tuple, or an array as a tuple of nothing but its rest. */
export function compileArray(
  job: Job<any>,
  items: readonly Node[],
  rest: Node | undefined,
): Compiled {
  const source = new Source();
  const step = (item: Node, index: string, role: Role): string =>
    runChild(source, job, item, {
      key: index,
      update: `${source.refer(updateItem)}(result, value, ${index}, ${role}, ${source.refer(item)}, next)`,
      copy: 'value.slice()',
    });
  const isLong = rest ? '' : ` || value.length > ${items.length}`;
  return source.finish(
    `if (!isArray(value)${isLong}) return ${source.refer(job.interpret)}(value);
    let result = value, item, next, context;
    ${items.map((item, index) => step(item, `${index}`, Role.Field)).join('\n')}
    ${rest ? `for (let index = ${items.length}; index < value.length; index++) { ${step(rest, 'index', Role.Entry)} }` : ''}
    return result;`,
  );
}
