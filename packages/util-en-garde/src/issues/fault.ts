import { refinement, unknown } from 'io-ts';
import type * as t from 'io-ts';
import { isMap, isSet } from './collections.js';
import { expectedLiterals, expectedOf, listLiterals } from './expected.js';
import type { Issue } from './issue.js';
import { type Described, isTagged, literalValues } from './structure.js';

export const enum Role {
  /** A declared key of an object, or a place in a tuple. */
  Field,
  /** An index or key that the data chose. */
  Entry,
  /** A position in a union. It is in an io-ts context, and not in a path. */
  Member,
  /** A position in an intersection, likewise. */
  Part,
}

export interface Step {
  readonly key: string | number;
  readonly role: Role;
  readonly codec: Described;
  readonly actual: unknown;
}

/**
 * A mistake on its way out of the data. Each container that it passes adds a
 * step, so valid input pays for no path. Issues and io-ts errors are made from it.
 */
export interface Fault {
  code: string;
  value: unknown;
  codec: Described;
  expected: string;
  /** Replaces the default message. */
  message: string | undefined;
  details: unknown;
  /** Innermost first. */
  steps: Step[];
  /** How many of the steps go into the data. */
  depth: number;
  /** Whether `withMessage` may still reword it: not once it is a child's, or is reworded. */
  own: boolean;
  /** The errors of a foreign codec that this fault stands for. */
  sources: t.Errors | undefined;
  /** The functions of `mapMessages`, innermost first, and the message that they start from. */
  wording: { readonly original: string | undefined; readonly maps: MapMessage[] } | undefined;
  /** Makes this one stand for several. Their steps come before its own. */
  bundle: Bundle | undefined;
  /** Where the value is in the text that it was read from. */
  position?: { readonly line: number; readonly column: number };
}

export type MapMessage = (issue: Issue) => string | undefined;

interface Bundle {
  readonly faults: readonly Fault[];
  readonly count: number;
  /** The outermost key that they share. */
  readonly key: string | number | undefined;
  readonly sources: t.Errors | undefined;
}

export function addWording(fault: Fault, map: MapMessage): void {
  const { original, maps } = fault.wording ?? { original: fault.message, maps: [] };
  fault.wording = { original, maps: [...maps, map] };
}

export function createFault(
  code: string,
  value: unknown,
  codec: Described,
  expected: string,
  message?: string,
  details?: unknown,
): Fault {
  // prettier-ignore
  return { code, value, codec, expected, message, details, steps: [], depth: 0, own: true, sources: undefined, wording: undefined, bundle: undefined };
}

/** The fault for a value that is not what the codec describes at all. */
export function mismatch(codec: Described, value: unknown): Fault {
  const mayBeLiterals = isTagged(codec, 'Union', 'Literal', 'Keyof');
  const values = mayBeLiterals ? literalValues(codec) : undefined;
  // A member that is listed and still refused has a rule of its own, which only its name tells.
  return values?.length && !values.includes(value)
    ? createFault('literal', value, codec, expectedLiterals(values), undefined, { values })
    : createFault(codec._tag === 'UnionType' ? 'union' : 'type', value, codec, expectedOf(codec));
}

export function unknownTag(
  holder: object,
  key: string,
  actual: unknown,
  values: readonly unknown[],
): Fault {
  // The valid tags as one codec, which the context names.
  const name = `(${listLiterals(values).join(' | ')})`;
  const codec = refinement(unknown, (value) => values.includes(value), name);
  const fault = createFault('literal', actual, codec, expectedLiterals(values), undefined, {
    values,
  });
  descend([fault], { key, role: Role.Field, codec, actual }, holder);
  fault.own = true;
  return fault;
}

export function isMismatch({ code, depth }: Fault): boolean {
  return depth === 0 && (code === 'type' || code === 'literal' || code === 'union');
}

/** The outermost key of a fault's path. */
export function firstKey({ steps, bundle }: Fault): string | number | undefined {
  for (let index = steps.length - 1; index >= 0; index--)
    if (steps[index].role < Role.Member) return steps[index].key;
  return bundle?.key;
}

/** Records that the faults were found one step inside `holder`. */
export function descend(faults: readonly Fault[], step: Step, holder: unknown): void {
  for (let index = 0; index < faults.length; index++) {
    const fault = faults[index];
    if (step.role < Role.Member) {
      if (step.actual === undefined && isMismatch(fault) && isAbsent(holder, step.key)) {
        fault.code = 'missing';
        fault.details = undefined;
      }
      fault.depth++;
      fault.own = false;
    }
    // Pushing onto an empty array would make room for many more steps than most faults get.
    if (fault.steps.length === 0) fault.steps = [step];
    else if (fault.steps.length === 1) fault.steps = [fault.steps[0], step];
    else fault.steps.push(step);
  }
}

function isAbsent(holder: unknown, key: string | number): boolean {
  if (isMap(holder) || isSet(holder)) return false;
  const object = Object(holder);
  return key in Object.prototype ? !Object.hasOwn(object, key) : !(key in object);
}
