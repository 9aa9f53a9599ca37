import { refuseUnknownKeys, stripped } from '../interpreter/exact.js';
import { Kind } from '../kinds.js';
import type { Node } from '../node.js';
import { Direction } from '../run.js';
import { declarePollutionTest, isOfKind, onlyKeysTest, suitsCode } from './conditions.js';
import { strippedCopy } from './copies.js';
import { compileObject } from './objects.js';
import { type Compiled, type Job, Source } from './source.js';
import { passes } from './steps.js';

export function compileExact(job: Job<'exact'>): Compiled {
  const { inner, keys, strict } = job.node.shape;
  if (job.direction === (strict ? Direction.Encode : Direction.Is)) return job.compile(inner);
  if (!suitsCode([...keys])) return job.interpret;
  return strict ? compileStrict(job) : compileStripping(job);
}

function compileStrict({ node, compile }: Job<'exact'>): Compiled {
  const source = new Source();
  return source.finish(
    `const result = ${source.refer(compile(node.shape.inner))}(value);
    if (${isOfKind(Kind.Object, 'value')} && hasOnlyKeys(value)) return result;
    return ${source.refer(refuseUnknownKeys)}(result, value, ${source.refer(node)});`,
    `const hasOnlyKeys = ${onlyKeysTest(source, node.shape.keys)};`,
  );
}

function compileStripping(job: Job<'exact'>): Compiled {
  const { node, direction, compile, interpret } = job;
  const { inner, keys } = node.shape;
  const source = new Source();
  const isValid = passes(source, inner, direction, 'value');
  // An object that has to copy itself for a changed field strips as it does so.
  const object = inner.shape.type === 'object' && isValid !== 'true' && (inner as Node<'object'>);
  const run = object
    ? compileObject({ ...job, node: object }, strippedCopy(node, true))
    : compile(inner);
  return source.finish(
    `if (!${isOfKind(Kind.Object, 'value')} || isPolluted()) return ${source.refer(interpret)}(value);
    const result = ${isValid} ? value : ${source.refer(run)}(value);
    if (result !== value) return ${object ? 'result' : `${source.refer(stripped)}(result, ${source.refer(node)})`};
    return ${source.refer(strippedCopy(node, false))}(value);`,
    declarePollutionTest(source, keys),
  );
}
