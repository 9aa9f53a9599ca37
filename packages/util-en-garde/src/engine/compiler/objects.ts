import { isAskedWhenAbsent } from '../facts.js';
import { Kind } from '../kinds.js';
import { type Node, Trait } from '../node.js';
import { inputKey, outputKey } from '../rules/key-table.js';
import { enterField, failField, fillIn, finishObject, tableOf } from '../rules/objects.js';
import type { Field } from '../shape.js';
import {
  hasOnlyKeys,
  IS_BARE,
  isOfKind,
  isTestedInPlace,
  passes,
  suitsCode,
} from './conditions.js';
import { generateCopy, generateErase } from './copies.js';
import { recordFailure, RUN, STATE, type Writer } from './writer.js';

export function writeObject(code: Writer<any>, node: Node<'object'>): string | undefined {
  const { direction } = code;
  const { fields } = node.shape;
  const table = tableOf(node, direction);
  const { policy, names, hasRequired } = table;
  const keys = [...table.slots.keys()];
  if (!suitsCode(keys) || !suitsCode([...(names ?? [])]) || typeof policy !== 'string')
    return undefined;
  const copy = fields.some((field) => code.mayChange(field.node)) && generateCopy(table, true);
  const groups: Field[][] = [];
  for (const field of table.used) {
    const last = groups.at(-1);
    if (last && isTestedInPlace(last[0].node) && isTestedInPlace(field.node)) last.push(field);
    else groups.push([field]);
  }
  const steps = groups.map((group) =>
    isTestedInPlace(group[0].node) ? testLeaves(code, group) : runField(code, group[0], copy),
  );

  const trim = (names || policy === 'strip') && generateCopy(table, !!names);
  const erase = fields.some(
    ({ node: field }) => field.traits & Trait.Erases && code.mayChange(field),
  )
    ? `if (isErased) result = ${code.call(generateErase(fields), 'result, value')};`
    : '';
  return `if (!${isOfKind(Kind.Object, 'value')}${hasRequired ? '' : ` || !${IS_BARE}`}) return ${code.interpret()};
    ${STATE}${erase && ' let isErased = false;'}
    children: {
      ${steps.join('\n')}${erase}
      if (failure === undefined${policy === 'refuse' ? ` && ${hasOnlyKeys(code, keys)}` : ''})
        return ${trim ? `result === value ? ${code.call(trim, 'value')} : ` : ''}result;
    }
    return ${code.call(finishObject, 'value', code.refer(node), 'run, place, result, failure')};`;
}

function read(code: Writer, field: Field): string {
  return `item = value[${code.literal(inputKey(field, code.direction))}]`;
}

function runField(code: Writer, field: Field, copy: Function | false): string {
  const { node, isOptional } = field;
  const place = code.call(enterField, 'place, value', code.refer(field), 'item');
  const absent = isAskedWhenAbsent(node)
    ? code.call(fillIn, 'item', code.refer(node), 'run', place)
    : 'item';
  const result = `(${isOptional ? `item === undefined ? ${absent} : ` : ''}${code.runUntested(node, 'item', place, RUN)})`;
  const fail = code.call(failField, 'failure, next, run, value', code.refer(field), 'item');
  const store = `if (result === value) result = ${code.refer(copy)}(value);
    result[${code.literal(outputKey(field, code.direction))}] = next;${node.traits & Trait.Erases ? ' isErased ||= next === undefined;' : ''}`;
  return `${read(code, field)}; ${code.step(node, result, fail, store)}`;
}

/** Leaves are tested together, which keeps the code small. When one fails, a second function says which. */
function testLeaves(code: Writer, fields: Field[]): string {
  const tests = fields.map((field) => {
    const allowed = field.isOptional ? Kind.Undefined : Kind.None;
    return `(${read(code, field)}, ${passes(code, field.node, 'item', allowed)})`;
  });
  const steps = fields.map((field, index) => {
    const result = code.runUntested(field.node, 'item', 'undefined', 'run');
    const fail = code.call(failField, 'failure', result, 'run, value', code.refer(field), 'item');
    return `if (!${tests[index]}) { ${recordFailure(fail)} }`;
  });
  // Only a getter that changes its answer leaves no failure, and that counts as one that threw.
  const explain = code.declare(
    `(value, run, failure, item) => { children: { ${steps.join('\n')} } return failure; }`,
  );
  return `if (!(${tests.join(' && ')})) { ${recordFailure(`${explain}(value, run, failure)`)} }`;
}
