import { hasRequired } from '../interpreter/screening.js';
import { fillIn, refuseUnopened, updateField } from '../interpreter/objects.js';
import { Kind } from '../kinds.js';
import { isUnopened, type Properties } from '../properties.js';
import { Direction } from '../run.js';
import { Trait } from '../traits.js';
import { declarePollutionTest, isOfKind, suitsCode } from './conditions.js';
import { type Copy, wholeCopy } from './copies.js';
import { type Compiled, type Job, Source } from './source.js';
import { runChild } from './steps.js';

/** `copy` replaces the plain copy that is made when a field changes. */
export function compileObject(job: Job<'object'>, copy?: Copy): Compiled {
  const { node, direction, interpret } = job;
  const { shape } = node;
  const keys = shape.fields.map(({ key }) => key);
  if (!suitsCode(keys)) return interpret;
  const source = new Source();
  const update = source.refer(
    (result: unknown, object: Properties, index: number, item: unknown, next: unknown) =>
      updateField(result, object, shape, shape.fields[index], item, next),
  );
  const mayChange = direction !== Direction.Is && node.traits & Trait.Effects;
  const copyName = source.refer(mayChange && (copy ?? wholeCopy(keys)));
  const steps = shape.fields.map((field, index) =>
    runChild(source, job, field.node, {
      key: source.literal(field.key),
      update: `${update}(result, value, ${index}, item, next)`,
      copy: `${copyName}(value)`,
      runAbsent: shape.partial ? () => fillIn(field, direction) : undefined,
    }),
  );
  const unopened = hasRequired(shape) ? '' : ` || ${source.refer(isUnopened)}(value)`;
  const refuse = source.refer((object: object, result: unknown) =>
    refuseUnopened(object, node, direction, result),
  );
  return source.finish(
    `if (!${isOfKind(Kind.Object, 'value')} || isPolluted()${unopened}) return ${source.refer(interpret)}(value);
    let result = value, item, next, context;
    ${steps.join('\n')}
    return result !== value && result instanceof Failure ? ${refuse}(value, result) : result;`,
    declarePollutionTest(source, keys),
  );
}
