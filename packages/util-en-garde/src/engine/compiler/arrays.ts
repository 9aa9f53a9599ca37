import { Role } from '../../issues/fault.js';
import type { Node } from '../node.js';
import { enter } from '../place.js';
import { runArray } from '../rules/arrays.js';
import { Direction, type Runner } from '../run.js';
import { ignores } from '../runners.js';
import { handOver, mayChange, resultOf, runChild } from './children.js';
import { isTestedInPlace, passes } from './conditions.js';
import { type Job, Source } from './source.js';

export function compileArray(job: Job<'array'>): Runner | undefined {
  const { node, direction } = job;
  const { items, rest, lenient } = node.shape;
  if (lenient && direction === Direction.Decode) return undefined;
  const source = new Source();
  const interpret = handOver(source, node, runArray);
  const step = (child: Node, index: string, role: Role): string => {
    if (ignores(child, direction)) return '';
    const leave = (failure: string): string =>
      `return ${interpret}(value, run, place, ${index}, result${failure});`;
    if (isTestedInPlace(child))
      return `item = value[${index}]; if (!${passes(source, child, 'item')}) ${leave('')}`;
    const place = (): string =>
      `${source.refer(enter)}(place, ${index}, ${role}, ${source.refer(child)}, item)`;
    const store = `if (result === value) result = value.slice(); result[${index}] = next;`;
    const run = resultOf(source, job, child, 'item', place);
    return `item = value[${index}]; ${runChild(job, child, run, leave(', next'), store)}`;
  };
  const isLong = rest ? '' : ` || value.length > ${items.length}`;
  const mayFillIn = items.some((item) => mayChange(item, direction));
  const isShort = mayFillIn ? ` || value.length < ${items.length}` : '';
  const others = rest && step(rest, 'index', Role.Entry);
  return source.finish(
    `if (!isArray(value)${isLong}${isShort}) return ${interpret}(value, run, place);
    let result = value, item, next;
    ${items.map((item, index) => step(item, `${index}`, Role.Field)).join('\n')}
    ${others ? `for (let index = ${items.length}; index < value.length; index++) { ${others} }` : ''}
    return result;`,
  );
}
