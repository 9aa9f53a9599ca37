// The shapes that hand their value on whole. Code of their own gives each call a single target.
import { call } from '../callbacks.js';
import { fail, dropPartial } from '../failure.js';
import { applyChecks, checkAfterFailure } from '../rules/checks.js';
import { Refusal, refuse, test } from '../rules/conversions.js';
import { Direction } from '../run.js';
import { passes } from './conditions.js';
import type { Writer } from './writer.js';

export function writeChecks(code: Writer<'check'>): string | undefined {
  const { inner, checks, isAsync } = code.node.shape;
  if (isAsync) return undefined;
  const node = code.refer(code.node);
  const steps = checks.map(
    (check, index) => `if ((found = ${code.call(call, code.refer(check), 'decoded')}) !== undefined)
      return ${code.call(applyChecks, 'decoded', node, 'run, place, undefined', index + 1, 'found')};`,
  );
  return `const decoded = ${code.run(inner, 'value')};
    if (decoded !== value && decoded instanceof Failure) return ${code.call(checkAfterFailure, 'value', node, 'run, place, decoded')};
    let found;
    ${steps.join('\n')}
    return decoded;`;
}

export function writeConvert(code: Writer<'convert'>): string | undefined {
  const { from, to, decode, encode, isTrusted } = code.node.shape;
  if (code.direction === Direction.Is) return `return ${code.run(to, 'value')};`;
  if (code.direction === Direction.Encode)
    return (
      encode &&
      `const encoded = ${code.call(call, code.refer(encode), 'value')}; return ${code.run(from, 'encoded')};`
    );
  const tested = `${passes(code, to, 'next')} ? next : ${code.call(test, 'next', code.refer(to), 'run, place')}`;
  return `const decoded = ${code.run(from, 'value')};
    if (decoded !== value && decoded instanceof Failure) return ${code.call(dropPartial, 'decoded')};
    next = ${code.call(call, code.refer(decode), 'decoded', code.refer(refuse))};
    if (next instanceof ${code.refer(Refusal)}) return ${code.call(fail, 'value', code.refer(code.node), "run, 'custom', next.message")};
    return ${isTrusted ? 'next' : tested};`;
}
