// Arrays and records: the containers whose keys the data chooses.
import { Role } from '../../issues/fault.js';
import { inside, join } from '../failure.js';
import { Kind } from '../kinds.js';
import type { Node } from '../node.js';
import { write } from '../properties.js';
import { copyUntil, takesEveryKey } from '../rules/records.js';
import { Direction } from '../run.js';
import { ignores } from '../runners.js';
import { IS_BARE, isOfKind, passes } from './conditions.js';
import { RUN, STATE, type Writer } from './writer.js';

function runItem(code: Writer<any>, child: Node, key: string, role: Role, store: string): string {
  if (ignores(child, code.direction)) return '';
  const result = code.runUntested(
    child,
    'item',
    code.enter('place', key, role, child, 'item'),
    RUN,
  );
  const failure = code.call(inside, 'next, value', key, role, code.refer(child), 'item');
  return `item = value[${key}]; ${code.step(child, result, code.call(join, 'failure', failure, 'run'), store)}`;
}

export function writeArray(code: Writer<'array'>): string | undefined {
  const { items, rest, lenient } = code.node.shape;
  if (lenient && code.direction === Direction.Decode) return undefined;
  const store = (index: string): string =>
    `if (result === value) result = value.slice(); result[${index}] = next;`;
  const isLong = rest ? '' : ` || value.length > ${items.length}`;
  const isShort = items.some((item) => code.mayChange(item))
    ? ` || value.length < ${items.length}`
    : '';
  const others = rest && runItem(code, rest, 'index', Role.Entry, store('index'));
  return `if (!isArray(value)${isLong}${isShort}) return ${code.interpret()};
    ${STATE}
    children: {
      ${items.map((item, index) => runItem(code, item, `${index}`, Role.Field, store(`${index}`))).join('\n')}
      ${others ? `for (let index = ${items.length}; index < value.length; index++) { ${others} }` : ''}
    }
    return failure ?? result;`;
}

export function writeRecord(code: Writer<'record'>): string | undefined {
  const { key: domain, item } = code.node.shape;
  // Asking a domain about each key costs more than generated code would save.
  if (!takesEveryKey(domain) || ignores(item, code.direction)) return undefined;
  const store = `if (result === value) result = ${code.call(copyUntil, 'value, key')};`;
  return `if (!${isOfKind(Kind.Object, 'value')} || !${IS_BARE}) return ${code.interpret()};
    ${STATE}
    children: for (const key in value) {
      if (!hasOwnProperty.call(value, key)) continue;
      ${runItem(code, item, 'key', Role.Entry, store)}
      ${code.mayChange(item) ? `if (result !== value) ${code.call(write, 'result, key', `${passes(code, item, 'item')} ? item : next`)};` : ''}
    }
    return failure ?? result;`;
}
