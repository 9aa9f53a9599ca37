// The shapes that hand their value on whole. Code of their own gives each call a single target.
import { fail, undecoded } from '../failure.js';
import { Kind } from '../kinds.js';
import type { Node } from '../node.js';
import { applyChecks, checkAnyway } from '../rules/checks.js';
import { Refusal, refuse, test } from '../rules/conversions.js';
import { intersectionPlanOf } from '../rules/intersections.js';
import { definitionOf } from '../rules/recursion.js';
import { Direction, type Runner } from '../run.js';
import { resultOf } from './children.js';
import { isOfKind, passes } from './conditions.js';
import { compileObject } from './objects.js';
import { type Job, Source } from './source.js';

export function compileAs(job: Job<any>, inner: Node): Runner {
  const source = new Source();
  return source.finish(`return ${resultOf(source, job, inner, 'value')};`);
}

export function compileChecks(job: Job<'check'>): Runner | undefined {
  const { inner, checks, isAsync } = job.node.shape;
  if (job.direction === Direction.Encode) return compileAs(job, inner);
  if (isAsync) return undefined;
  const source = new Source();
  const node = source.refer(job.node);
  const steps = checks.map(
    (check, index) => `if ((found = call(${source.refer(check)}, decoded)) !== undefined)
      return ${source.refer(applyChecks)}(decoded, ${node}, run, place, undefined, ${index + 1}, found);`,
  );
  return source.finish(
    `const decoded = ${resultOf(source, job, inner, 'value')};
    if (decoded !== value && decoded instanceof Failure) return ${source.refer(checkAnyway)}(value, ${node}, run, place, decoded);
    let found;
    ${steps.join('\n')}
    return decoded;`,
  );
}

export function compileConvert(job: Job<'convert'>): Runner | undefined {
  const { from, to, decode, encode, isTrusted } = job.node.shape;
  if (job.direction === Direction.Is) return compileAs(job, to);
  const source = new Source();
  if (job.direction === Direction.Encode) {
    return (
      encode &&
      source.finish(`const encoded = call(${source.refer(encode)}, value);
        return ${resultOf(source, job, from, 'encoded')};`)
    );
  }
  const tested = `${passes(source, to, 'next')} ? next : ${source.refer(test)}(next, ${source.refer(to)}, run, place)`;
  return source.finish(
    `const decoded = ${resultOf(source, job, from, 'value')};
    if (decoded !== value && decoded instanceof Failure) return ${source.refer(undecoded)}(decoded);
    const next = call(${source.refer(decode)}, decoded, ${source.refer(refuse)});
    if (next instanceof ${source.refer(Refusal)}) return ${source.refer(fail)}(value, ${source.refer(job.node)}, run, 'custom', next.message);
    return ${isTrusted ? 'next' : tested};`,
  );
}

export function compileIntersection(job: Job<'intersection'>): Runner | undefined {
  const { node, direction } = job;
  const { object } = intersectionPlanOf(node, direction);
  if (!object) return undefined;
  const source = new Source();
  const run = source.refer(compileObject({ ...job, node: object }) ?? object.runners[direction]);
  const interpret = source.refer(node.shape.family.runners[direction]);
  return source.finish(
    `return ${isOfKind(Kind.Object, 'value')} ? ${run}(value, ${source.refer(object)}, run, place) : ${interpret}(value, ${source.refer(node)}, run, place);`,
  );
}

export function compileLazy({ node, compile }: Job<'lazy'>): Runner {
  const source = new Source();
  return source.finish(
    `const definition = ${source.refer(definitionOf)}(value, ${source.refer(node)}, run);
    if (definition instanceof Failure) return definition;
    return (runner ??= ${source.refer(compile)}(definition))(value, definition, run.deeper(), place);`,
    'let runner;',
  );
}
