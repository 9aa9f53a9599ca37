import { isAskedAboutAbsence, profileOf } from '../facts.js';
import { Kind } from '../kinds.js';
import { keyOf, nameOf } from '../rules/key-table.js';
import { enterField, fillIn, runObject, strips, tableOf } from '../rules/objects.js';
import { policyFor } from '../rules/unknown-keys.js';
import { Direction, type Runner } from '../run.js';
import { ignores } from '../runners.js';
import type { Field } from '../shape.js';
import { handOver, mayChange, resultOf, runChild } from './children.js';
import { isOfKind, isTestedInPlace, onlyKeysTest, passes, suitsCode } from './conditions.js';
import { generateCopy } from './copies.js';
import { type Job, Source } from './source.js';

// A leaf that fails is handed over with those tested together with it, so there are only a few.
const MOST_TOGETHER = 8;

export function compileObject(job: Job<'object'>): Runner | undefined {
  const { node, direction } = job;
  const { fields, unknownKeys } = node.shape;
  const names = fields.flatMap(({ key, wireKey }) => (key === wireKey ? key : [key, wireKey]));
  if (!suitsCode(names) || typeof unknownKeys !== 'string') return undefined;
  const source = new Source();
  const interpret = handOver(source, node, runObject);
  const hasChanges = fields.some((field) => mayChange(field.node, direction));
  const copy = hasChanges ? source.refer(generateCopy(node, direction, true)) : '';
  const result = hasChanges ? 'result' : 'value';
  const leave = (index: number, failure = ''): string =>
    `return ${interpret}(value, run, place, ${index}, ${result}${failure});`;

  const steps: string[] = [];
  let leaves: { index: number; test: string }[] = [];
  const flush = (): void => {
    if (leaves.length > 0)
      steps.push(
        `if (!(${leaves.map(({ test }) => test).join(' && ')})) ${leave(leaves[0].index)}`,
      );
    leaves = [];
  };
  fields.forEach((field, index) => {
    if (ignores(field.node, direction)) return;
    const read = `item = value[${source.literal(keyOf(field, direction))}]`;
    if (isTestedInPlace(field.node)) {
      const allowed = field.isOptional ? Kind.Undefined : Kind.None;
      const test = `(${read}, ${passes(source, field.node, 'item', allowed)})`;
      if (leaves.push({ index, test }) === MOST_TOGETHER) flush();
    } else {
      flush();
      const store = `if (result === value) result = ${copy}(value); result[${source.literal(nameOf(field, direction))}] = next;`;
      const run = resultOfField(source, job, field);
      steps.push(`${read}; ${runChild(job, field.node, run, leave(index, ', next'), store)}`);
    }
  });
  flush();

  let declarations = '';
  if (policyFor(unknownKeys, direction) === 'refuse') {
    const keys = fields.map((field) => keyOf(field, direction));
    declarations = `const hasOnlyKeys = ${onlyKeysTest(source, keys)};`;
    steps.push(`if (!hasOnlyKeys(value)) ${leave(fields.length)}`);
  }
  const isRenamed = tableOf(node, direction).names !== undefined;
  if (isRenamed || strips(node.shape, direction)) {
    const trim = source.refer(generateCopy(node, direction, isRenamed));
    steps.push(`if (${result} === value) return ${trim}(value);`);
  }
  // Where no field is sure to be required, an instance might pass as an empty object.
  const isRequired = ({ isOptional, node: field }: Field): boolean =>
    !isOptional && !(profileOf(field, direction).kinds & Kind.Undefined);
  const isUnusual = fields.some(isRequired) ? '' : ' || value.constructor !== Object';
  return source.finish(
    `if (!${isOfKind(Kind.Object, 'value')}${isUnusual}) return ${interpret}(value, run, place);
    let item, next${hasChanges ? ', result = value' : ''};
    ${steps.join('\n')}
    return ${result};`,
    declarations,
  );
}

function resultOfField(source: Source, job: Job<'object'>, field: Field): string {
  const place = (): string =>
    `${source.refer(enterField)}(place, value, ${source.refer(field)}, item)`;
  const present = resultOf(source, job, field.node, 'item', place);
  if (!field.isOptional) return present;
  const absent =
    job.direction === Direction.Decode && isAskedAboutAbsence(field.node)
      ? `${source.refer(fillIn)}(item, ${source.refer(field.node)}, run, ${place()})`
      : 'item';
  return `(item === undefined ? ${absent} : ${present})`;
}
