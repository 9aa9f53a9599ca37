import { isAskedWhenAbsent, profileOf } from '../facts.js';
import { Failure, REFUSED, withPartial } from '../failure.js';
import { Kind, kindOf } from '../kinds.js';
import { type Node, Trait } from '../node.js';
import type { Properties } from '../properties.js';
import { inputKey, outputKey } from '../rules/key-table.js';
import { enterField, failField, fillIn, finishObject } from '../rules/objects.js';
import { policyFor } from '../rules/unknown-keys.js';
import { Mode, type Run } from '../run.js';
import { ignores } from '../runners.js';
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

// A large object's leaves are tested together, which keeps the code small.
// When one fails, all are looked at again.
const MOST_TOGETHER = 32;
const MOST_FIELDS_IF_SMALL = 8;

export function writeObject(code: Writer<any>, node: Node<'object'>): string | undefined {
  const { direction } = code;
  const { fields, unknownKeys } = node.shape;
  const policy = policyFor(unknownKeys, direction);
  const keys = fields.map((field) => inputKey(field, direction));
  const names = fields.map((field) => outputKey(field, direction));
  if (!suitsCode(keys) || !suitsCode(names) || typeof policy !== 'string') return undefined;
  const copy =
    fields.some((field) => code.mayChange(field.node)) && generateCopy(node, direction, true);
  const isSmall = fields.length <= MOST_FIELDS_IF_SMALL;
  const groups: Field[][] = [];
  for (const field of fields.filter((each) => !ignores(each.node, direction))) {
    const last = groups.at(-1) ?? [];
    const fits = !isSmall && last.length % MOST_TOGETHER > 0 && isTestedInPlace(last[0].node);
    if (fits && isTestedInPlace(field.node)) last.push(field);
    else groups.push([field]);
  }
  const steps = groups.map((group) =>
    isTestedInPlace(group[0].node) ? testLeaves(code, group) : runField(code, group[0], copy),
  );

  const isRenamed = keys.some((key, index) => key !== names[index]);
  const trim = (isRenamed || policy === 'strip') && generateCopy(node, direction, isRenamed);
  const erase = fields.some(
    ({ node: field }) => field.traits & Trait.Erases && code.mayChange(field),
  )
    ? `if (isErased) result = ${code.call(generateErase(fields), 'result, value')};`
    : '';
  // Where no field is sure to be required, an instance might pass as an empty object.
  const isRequired = ({ isOptional, node: field }: Field): boolean =>
    !isOptional &&
    !(field.traits & Trait.HasDefault) &&
    !(profileOf(field, direction).kinds & Kind.Undefined);
  const isUnusual = fields.some(isRequired) ? '' : ` || !${IS_BARE}`;
  return `if (!${isOfKind(Kind.Object, 'value')}${isUnusual}) return ${code.interpret()};
    ${STATE}${erase && ' let isErased = false;'}
    children: {
      ${steps.join('\n')}${erase}
      if (failure === undefined${policy === 'refuse' ? ` && ${hasOnlyKeys(code, keys)}` : ''})
        return ${trim ? `result === value ? ${code.call(trim, 'value')} : ` : ''}result;
    }
    ${isSmall && policy === 'keep' && !isRenamed ? `if (${IS_BARE}) return ${code.call(withPartial, 'failure, result')};` : ''}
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

function testLeaves(code: Writer, fields: Field[]): string {
  const tests = fields.map((field) => {
    const allowed = field.isOptional ? Kind.Undefined : Kind.None;
    return `(${read(code, field)}, ${passes(code, field.node, 'item', allowed)})`;
  });
  const fail =
    fields.length > 1
      ? code.call(failLeaves, 'failure, run, value', code.refer(fields))
      : code.call(failLeaf, 'failure, run, value', code.refer(fields[0]), 'item');
  return `if (!(${tests.join(' && ')})) { ${recordFailure(fail)} }`;
}

function failLeaves(
  all: Failure | undefined,
  run: Run,
  object: Properties,
  fields: Field[],
): Failure {
  if (run.mode < Mode.Issues) return REFUSED;
  for (let index = 0; index < fields.length && !all?.stop; index++) {
    const field = fields[index];
    const value = object[inputKey(field, run.direction)];
    if (!(field.node.passingKinds & kindOf(value)) && (value !== undefined || !field.isOptional))
      all = failLeaf(all, run, object, field, value);
  }
  // Only a getter that changes its answer leaves none, and that counts as one that threw.
  return all!;
}

function failLeaf(
  all: Failure | undefined,
  run: Run,
  object: Properties,
  field: Field,
  value: unknown,
): Failure | undefined {
  const next = field.node.runners[run.direction](value, field.node, run, undefined);
  return next instanceof Failure ? failField(all, next, run, object, field, value) : all;
}
