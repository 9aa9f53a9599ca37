import { unknown } from 'io-ts';
import { expectedOf } from './expected.js';
import { createFault, type Fault, mismatch, Role } from './fault.js';
import type { Path } from './issue.js';
import type { Problem } from './problem.js';
import { childAt, type Described } from './structure.js';

/** The fault for what a check found in a value. `inputPath` spells a path as the input has it. */
export function faultOfProblem(
  problem: Problem,
  value: unknown,
  codec: Described,
  inputPath: (path: Path) => Path,
): Fault {
  const { code, path = [], details } = problem;
  const hasDefaultMessage = code === 'type' || code === 'missing';
  const message = problem.message ?? (hasDefaultMessage ? undefined : `failed the check ${code}`);
  if (typeof code !== 'string' || typeof (message ?? '') !== 'string' || !Array.isArray(path)) {
    const form = '{ code: string, message?: string, path?: array }';
    throw new TypeError(`A check returns nothing or ${form}. For a predicate, use .refine`);
  }
  const steps = inputPath(path).map((key, index) => {
    const declared = path[index];
    const { field, entry } = childAt(codec, declared);
    const holder = Object(value);
    codec = field ?? entry ?? unknown;
    value =
      declared in Object.prototype && !Object.hasOwn(holder, declared)
        ? undefined
        : holder[declared];
    return { key, role: field ? Role.Field : Role.Entry, codec, actual: value };
  });
  const expected = path.length > 0 ? expectedOf(codec) : mismatch(codec, problem).expected;
  const fault = createFault(code, value, codec, expected, message, details);
  fault.steps = steps.reverse();
  fault.depth = steps.length;
  return fault;
}
