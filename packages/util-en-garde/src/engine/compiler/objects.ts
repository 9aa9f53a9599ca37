import { refuseUnknownKeys, strip } from '../interpreter/exact.js';
import { hasRequired } from '../interpreter/fields.js';
import { fillIn, refuseUnopened, updateField } from '../interpreter/objects.js';
import { Kind } from '../kinds.js';
import { copyHidden, isUnopened, type Properties } from '../properties.js';
import { Direction } from '../run.js';
import { anyOf, declarePollutionTest, isOfKind, onlyKeysTest, suitsCode } from './conditions.js';
import { type Compiled, type Job, Source } from './source.js';
import { runChild } from './steps.js';

export function compileObject(job: Job<'object'>): Compiled {
  const { node, direction, interpret } = job;
  const { shape } = node;
  const keys = shape.fields.map(({ key }) => key);
  if (!suitsCode(keys)) return interpret;
  const source = new Source();
  const update = source.refer(
    (result: unknown, object: Properties, index: number, item: unknown, next: unknown) =>
      updateField(result, object, shape, shape.fields[index], item, next),
  );
  const steps = shape.fields.map((field, index) =>
    runChild(source, job, field.node, {
      key: source.literal(field.key),
      update: `${update}(result, value, ${index}, item, next)`,
      copy: 'copy(value)',
      runAbsent: shape.partial ? () => fillIn(field, direction) : undefined,
    }),
  );
  const unopened = hasRequired(shape) ? '' : ` || ${source.refer(isUnopened)}(value)`;
  const refuse = source.refer((object: object, result: unknown) =>
    refuseUnopened(object, node, direction, result),
  );
  return source.finish(
    `if (!${isOfKind(Kind.Object, 'value')} || isPolluted()${unopened}) return ${source.refer(interpret)}(value);
    let result = value, item, next;
    ${steps.join('\n')}
    return result !== value && result instanceof Failure ? ${refuse}(value, result) : result;`,
    `${declarePollutionTest(source, keys)}
    function copy(value) { const result = { ...value }; return ${completed(source, keys)}; }`,
  );
}

/** An expression for `result`, a copy of `value`, with any declared keys that copying missed. */
function completed(source: Source, keys: readonly string[]): string {
  const missed = keys
    .map((key) => source.literal(key))
    .map((key) => `result[${key}] === undefined && value[${key}] !== undefined`);
  return `${anyOf(missed)} ? ${source.refer(copyHidden)}(result, value, ${source.refer(keys)}) : result`;
}

export function compileExact({ node, direction, compile, interpret }: Job<'exact'>): Compiled {
  const { inner, keys, strict } = node.shape;
  if (direction === (strict ? Direction.Encode : Direction.Is)) return compile(inner);
  if (!suitsCode([...keys])) return interpret;
  const source = new Source();
  const run = source.refer(compile(inner));
  const declarations = `const hasOnlyKeys = ${onlyKeysTest(source, keys)};`;
  if (strict) {
    return source.finish(
      `const result = ${run}(value);
      if (${isOfKind(Kind.Object, 'value')} && hasOnlyKeys(value)) return result;
      return ${source.refer(refuseUnknownKeys)}(result, value, ${source.refer(node)});`,
      declarations,
    );
  }
  const cases = [...keys]
    .map((key) => source.literal(key))
    .map((key) => `case ${key}: result[${key}] = value[key]; break;`);
  return source.finish(
    `const input = value;
    value = ${run}(input);
    if ((value !== input && value instanceof Failure) || !${isOfKind(Kind.Object, 'value')}) return value;
    if (prototypeOf(value) !== ObjectPrototype || isPolluted()) return ${source.refer(strip)}(value, ${source.refer(keys)});
    if (hasOnlyKeys(value)) return value;
    const result = {};
    for (const key in value) switch (key) { ${cases.join('\n')} }
    return ${completed(source, [...keys])};`,
    `${declarations} ${declarePollutionTest(source, keys)}`,
  );
}
