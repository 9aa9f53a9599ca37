import { Role } from '../../issues/fault.js';
import { Kind } from '../kinds.js';
import { enter } from '../place.js';
import { write } from '../properties.js';
import { copyUntil, runRecord, takesEveryKey } from '../rules/records.js';
import type { Runner } from '../run.js';
import { ignores } from '../runners.js';
import { handOver, mayChange, resultOf, runChild } from './children.js';
import { isOfKind } from './conditions.js';
import { type Job, Source } from './source.js';

export function compileRecord(job: Job<'record'>): Runner | undefined {
  const { node, direction } = job;
  const { key: domain, item } = node.shape;
  // Asking a domain about each key costs more than generated code would save.
  if (!takesEveryKey(domain) || ignores(item, direction)) return undefined;
  const source = new Source();
  const interpret = handOver(source, node, runRecord);
  const place = (): string =>
    `${source.refer(enter)}(place, key, ${Role.Entry}, ${source.refer(item)}, item)`;
  const step = runChild(
    job,
    item,
    resultOf(source, job, item, 'item', place),
    `return ${interpret}(value, run, place, index, result, next);`,
    `if (result === value) result = ${source.refer(copyUntil)}(value, key);`,
  );
  return source.finish(
    `if (!${isOfKind(Kind.Object, 'value')} || value.constructor !== Object) return ${interpret}(value, run, place);
    let result = value, index = 0, next;
    for (const key in value) {
      if (!hasOwnProperty.call(value, key)) continue;
      const item = value[key];
      ${step}
      ${mayChange(item, direction) ? `if (result !== value) ${source.refer(write)}(result, key, next);` : ''}
      index++;
    }
    return result;`,
  );
}
