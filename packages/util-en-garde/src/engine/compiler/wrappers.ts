// The shapes that hand their value on whole. Code of their own gives each call a single target.
import { addProblems, resumer } from '../interpreter/checks.js';
import { Refusal, refuse, unchecked } from '../interpreter/conversions.js';
import type { Runners } from '../interpreter/link.js';
import { failTooDeep } from '../failure.js';
import { Direction, type Node, type Run } from '../node.js';
import type { ShapeOf } from '../shape.js';
import { isOfKind } from './conditions.js';
import { Source } from './source.js';

export function compileGuard(node: Node, { kinds, test }: ShapeOf<'guard'>): Run {
  const source = new Source();
  return source.finish(
    `return ${isOfKind(kinds, 'value')} && ${source.refer(test)}(value) ? value : fail(${source.refer(node)}, value);`,
  );
}

export function compileChecks(
  node: Node,
  shape: ShapeOf<'check'>,
  direction: Direction,
  runners: Runners,
): Run {
  const source = new Source();
  const add = source.refer((value: unknown, result: unknown, found: unknown) =>
    addProblems(node, shape, value, result, found),
  );
  const steps = shape.checks.map(
    (check) => `if ((found = call(${source.refer(check)}, decoded)) !== undefined) {
      result = ${add}(decoded, result, found);
      if (state.budget < 0) return result;
    }`,
  );
  return source.finish(
    `const decoded = ${source.refer(runners(shape.inner, direction))}(value);
    if (decoded !== value && decoded instanceof Failure) return ${source.refer(resumer(node, shape, direction, runners))}(decoded, value);
    let result = decoded, found;
    ${steps.join('\n')}
    return result;`,
  );
}

export function compileConvert(
  node: Node,
  { from, to, decode, encode }: ShapeOf<'convert'>,
  direction: Direction,
  runners: Runners,
): Run {
  const source = new Source();
  const wire = source.refer(runners(from, direction));
  if (direction === Direction.Encode)
    return source.finish(`return ${wire}(call(${source.refer(encode)}, value));`);
  return source.finish(
    `const decoded = ${wire}(value);
    if (decoded !== value && decoded instanceof Failure) return ${source.refer(unchecked)}(decoded);
    const next = call(${source.refer(decode)}, decoded, ${source.refer(refuse)});
    if (next instanceof ${source.refer(Refusal)}) return fail(${source.refer(node)}, value, 'custom', next.message);
    return ${source.refer(runners(to, Direction.Is))}(next);`,
  );
}

export function compileLazy(
  node: Node,
  { resolve }: ShapeOf<'lazy'>,
  direction: Direction,
  runners: Runners,
): Run {
  const source = new Source();
  return source.finish(
    `const { depth } = state;
    if (depth === 0) state.tooDeep = false;
    if (depth >= state.maxDepth || state.tooDeep) return ${source.refer(failTooDeep)}(${source.refer(node)}, value);
    definition ??= ${source.refer(runners)}(call(${source.refer(resolve)}), ${direction});
    state.depth = depth + 1;
    const result = definition(value);
    state.depth = depth;
    return result;`,
    'let definition;',
  );
}
