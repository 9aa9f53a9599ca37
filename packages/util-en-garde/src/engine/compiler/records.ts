import { updateEntry } from '../interpreter/records.js';
import { Kind } from '../kinds.js';
import { isUnopened } from '../properties.js';
import { isOfKind } from './conditions.js';
import { type Compiled, type Job, Source } from './source.js';
import { callChild, passes } from './steps.js';

export function compileRecord(job: Job<'record'>): Compiled {
  const { key: domain, item } = job.node.shape;
  // Asking a domain about each key costs more than generated code would save.
  if (!(domain.passing & Kind.String)) return job.interpret;
  const source = new Source();
  return source.finish(
    `if (!${isOfKind(Kind.Object, 'value')} || ${source.refer(isUnopened)}(value)) return ${source.refer(job.interpret)}(value);
    let result = value, next, context;
    for (const key in value) {
      if (!hasOwnProperty.call(value, key)) continue;
      const item = value[key];
      next = ${passes(source, item, job.direction, 'item')} ? item : ${callChild(source, job, item, 'item', 'key')};
      if (next === item && next !== 0 && result === value) continue;
      result = ${source.refer(updateEntry)}(result, value, key, key, ${source.refer(item)}, next);
      if (state.budget < 0) break;
    }
    return result;`,
  );
}
