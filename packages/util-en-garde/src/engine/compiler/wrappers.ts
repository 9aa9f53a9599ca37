// The shapes that hand their value on whole. Code of their own gives each call a single target.
import { failTooDeep, type Failure } from '../failure.js';
import { addProblems, resume } from '../interpreter/checks.js';
import { Refusal, refuse, unchecked } from '../interpreter/conversions.js';
import type { Node } from '../node.js';
import { Direction } from '../run.js';
import { type Compile, type Compiled, type Job, Source } from './source.js';
import { passes } from './steps.js';

/** An expression for what a node makes of the variable's value. */
function resultOf(
  source: Source,
  compile: Compile,
  node: Node,
  direction: Direction,
  name: string,
): string {
  return `(${passes(source, node, direction, name)} ? ${name} : ${source.refer(compile(node, direction))}(${name}))`;
}

export function compileChecks({ node, direction, compile }: Job<'check'>): Compiled {
  const { inner, checks } = node.shape;
  if (direction === Direction.Encode) return compile(inner);
  const source = new Source();
  const goOn = source.refer((value: unknown, failure: Failure) =>
    resume(value, node, direction, failure),
  );
  const steps = checks.map(
    (check) => `if ((found = call(${source.refer(check)}, decoded)) !== undefined) {
      result = ${source.refer(addProblems)}(decoded, ${source.refer(node)}, result, found);
      if (state.budget < 0) return result;
    }`,
  );
  return source.finish(
    `const decoded = ${resultOf(source, compile, inner, direction, 'value')};
    if (decoded !== value && decoded instanceof Failure) return ${goOn}(value, decoded);
    let result = decoded, found;
    ${steps.join('\n')}
    return result;`,
  );
}

export function compileConvert({ node, direction, compile }: Job<'convert'>): Compiled {
  const { from, to, decode, encode, isTrusted } = node.shape;
  if (direction === Direction.Is) return compile(to);
  const source = new Source();
  if (direction === Direction.Encode) {
    return source.finish(
      `const encoded = call(${source.refer(encode)}, value);
      return ${resultOf(source, compile, from, direction, 'encoded')};`,
    );
  }
  return source.finish(
    `const decoded = ${resultOf(source, compile, from, direction, 'value')};
    if (decoded !== value && decoded instanceof Failure) return ${source.refer(unchecked)}(decoded);
    const next = call(${source.refer(decode)}, decoded, ${source.refer(refuse)});
    if (next instanceof ${source.refer(Refusal)}) return fail(${source.refer(node)}, value, 'custom', next.message);
    return ${isTrusted ? 'next' : resultOf(source, compile, to, Direction.Is, 'next')};`,
  );
}

export function compileLazy({ node, compile }: Job<'lazy'>): Compiled {
  const source = new Source();
  return source.finish(
    `const { depth } = state;
    if (depth === 0) state.tooDeep = false;
    if (depth >= state.maxDepth || state.tooDeep) return ${source.refer(failTooDeep)}(${source.refer(node)}, value);
    definition ??= ${source.refer(compile)}(call(${source.refer(node.shape.resolve)}));
    state.depth = depth + 1;
    const result = definition(value);
    state.depth = depth;
    return result;`,
    'let definition;',
  );
}
