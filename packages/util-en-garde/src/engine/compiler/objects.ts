import { possibleKinds } from '../analysis.js';
import { refuseUnknownKeys, strip } from '../interpreter/exact.js';
import type { Runners } from '../interpreter/link.js';
import { blameUnopened, linkFields, updateField } from '../interpreter/objects.js';
import { Kind } from '../kinds.js';
import { Direction, type Node, type Run } from '../node.js';
import { copyHidden, isUnopened, type Properties } from '../properties.js';
import type { ShapeOf } from '../shape.js';
import { runChild } from './children.js';
import { isInherited, isOfKind } from './conditions.js';
import { Source } from './source.js';

// V8 does not optimise a function much larger than this makes.
const MOST_FIELDS = 400;

function suitsCode(keys: readonly string[]): boolean {
  return keys.length <= MOST_FIELDS && !keys.some((key) => key in Object.prototype);
}

/** Whether an object might pass with no keys at all, as a Promise then would. */
function mayBeEmpty({ fields, partial }: ShapeOf<'object'>, direction: Direction): boolean {
  return partial || fields.every(({ node }) => possibleKinds(node, direction) & Kind.Undefined);
}

export function compileObject(
  node: Node,
  shape: ShapeOf<'object'>,
  direction: Direction,
  runners: Runners,
  interpreter: Run,
): Run {
  const keys = shape.fields.map(({ key }) => key);
  if (!suitsCode(keys)) return interpreter;
  const source = new Source();
  const fields = linkFields(shape, direction, runners);
  const update = source.refer(
    (result: unknown, object: Properties, index: number, item: unknown, next: unknown) =>
      updateField(result, object, fields, fields[index], item, next),
  );
  const steps = fields.map((field, index) =>
    runChild(source, field, direction, {
      key: source.literal(field.key),
      update: `${update}(result, value, ${index}, item, next)`,
      copy: 'copy(value)',
      halt: 'return result',
    }),
  );
  const unopened = mayBeEmpty(shape, direction) ? ` || ${source.refer(isUnopened)}(value)` : '';
  return source.finish(
    `if (!${isOfKind(Kind.Object, 'value')} || isPolluted()${unopened}) return ${source.refer(interpreter)}(value);
    let result = value, item, next;
    ${steps.join('\n')}
    return result === value ? value : ${source.refer(blameUnopened)}(${source.refer(node)}, value, result);`,
    `function isPolluted() { return ${isInherited(source, keys)}; }
    function copy(value) { const result = { ...value }; return ${completed(source, keys)}; }`,
  );
}

/** An expression for `result`, a copy of `value`, with any declared keys that copying missed. */
function completed(source: Source, keys: readonly string[]): string {
  const missed = keys
    .map((key) => source.literal(key))
    .map((key) => `result[${key}] === undefined && value[${key}] !== undefined`);
  return `${missed.join(' || ') || 'false'} ? ${source.refer(copyHidden)}(result, value, ${source.refer(keys)}) : result`;
}

export function compileExact(
  { inner, keys, strict }: ShapeOf<'exact'>,
  direction: Direction,
  runners: Runners,
  interpreter: Run,
): Run {
  const run = runners(inner, direction);
  if (interpreter === run || !suitsCode([...keys])) return interpreter;
  const source = new Source();
  const known = source.refer(keys);
  const listed = [...keys].map((key) => source.literal(key));
  // Comparing is quicker than a Set for a few keys. For many, the last object's order is the guess.
  const isKnown =
    keys.size <= 16
      ? listed.map((key) => `key === ${key}`).join(' || ') || 'false'
      : `key === order[index] || (${known}.has(key) && (order[index] = key, true))`;
  const declarations = `const order = [];
    function hasOnlyKnown(value) {
      let index = 0;
      for (const key in value) { if (!(${isKnown}) && hasOwnProperty.call(value, key)) return false; index++; }
      return true;
    }`;
  if (strict) {
    return source.finish(
      `const result = ${source.refer(run)}(value);
      return result === value && ${isOfKind(Kind.Object, 'value')} && hasOnlyKnown(value) ? value : ${source.refer(refuseUnknownKeys)}(result, value, ${known});`,
      declarations,
    );
  }
  return source.finish(
    `const decoded = ${source.refer(run)}(value);
    if (decoded !== value && decoded instanceof Failure) return decoded;
    value = decoded;
    if (!${isOfKind(Kind.Object, 'value')}) return value;
    if (prototypeOf(value) !== ObjectPrototype || isPolluted()) return ${source.refer(strip)}(value, ${known});
    if (hasOnlyKnown(value)) return value;
    const result = {};
    for (const key in value) {
      switch (key) {
        ${listed.map((key) => `case ${key}: result[${key}] = value[key]; break;`).join('\n')}
      }
    }
    return ${completed(source, [...keys])};`,
    `${declarations}
    function isPolluted() { return ${isInherited(source, [...keys])}; }`,
  );
}
