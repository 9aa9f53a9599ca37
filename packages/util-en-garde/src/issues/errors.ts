import type * as t from 'io-ts';
import { bundle, copyFaults, unbundle } from './bundles.js';
import { closestMember, soleMember } from './closest.js';
import { expectedOf } from './expected.js';
import { createFault, descend, type Fault, mismatch, Role, unknownTag } from './fault.js';
import { applyWordings } from './found-issue.js';
import { type Described, isTagged, tagValues, unwrap } from './structure.js';

// Registered, so that one copy of this package can read the errors of another.
const FAULT = Symbol.for('util-en-garde.fault');

/** `end` is how much of the context leads to the fault's own steps, if it is a bundle. */
type MarkedError = t.ValidationError & { readonly [FAULT]?: Fault; readonly end?: number };

/** Lays faults out as io-ts errors, below the given context. */
export function toErrors(faults: readonly Fault[], context: t.Context): t.Errors {
  const errors: t.Errors = [];
  for (const fault of faults) {
    if (fault.sources) for (const error of fault.sources) errors.push(error);
    else errors.push(toError(fault, context));
  }
  return errors;
}

function toError(fault: Fault, start: t.Context): t.ValidationError {
  const { value, message, steps } = fault;
  const context = [...start];
  for (let index = steps.length - 1; index >= 0; index--) {
    const { key, codec, actual } = steps[index];
    context.push({ key: String(key), type: codec, actual });
  }
  return Object.defineProperty({ value, context, message }, FAULT, { value: fault }) as MarkedError;
}

/** By its first error, each bundle that a foreign type was given, and may hand back. */
const lent = /* @__PURE__ */ new WeakMap<t.ValidationError, MarkedError>();

/** Lays faults out for a foreign type inside a recursion, so that no level reads them all again. */
export function lendErrors(faults: readonly Fault[], context: t.Context): t.Errors {
  const bundles = bundle(faults);
  for (const fault of bundles) {
    if (!fault.bundle) continue;
    if (!fault.sources) {
      const sources = (fault.sources = toErrors(unbundle([fault]), context));
      fault.bundle = { ...fault.bundle, sources };
    }
    const [first] = fault.sources;
    if (first) lent.set(first, { ...first, [FAULT]: fault, end: context.length });
  }
  return toErrors(bundles, context);
}

export function isTooDeepError(error: MarkedError): boolean {
  return error[FAULT]?.code === 'too_deep';
}

/** Reads the errors that a foreign type returned when it was given a context. */
export function readBelow(context: t.Context, errors: t.Errors): Fault[] {
  const read: MarkedError[] = [];
  for (let index = 0; index < errors.length; index++) {
    const error = placeBelow(context, errors[index]);
    const known = lent.get(error);
    const sources = known?.[FAULT]!.sources;
    const isWhole = sources?.every((source, offset) => source === errors[index + offset]);
    read.push(isWhole ? known! : error);
    if (isWhole) index += sources!.length - 1;
  }
  return readFrom(read, context.length);
}

/** A codec that returns the errors of another's `decode` has started a context of its own. */
function placeBelow(context: t.Context, error: MarkedError): t.ValidationError {
  const last = context.length - 1;
  const { key, type } = error.context[last] ?? {};
  if (type === context[last].type && key === context[last].key) return error;
  const placed = { ...error, context: context.concat(error.context.slice(1)) };
  return Object.defineProperty(placed, FAULT, { value: error[FAULT] });
}

/** Reads io-ts errors back into faults, one for each mistake. */
export function toFaults(errors: readonly t.ValidationError[]): Fault[] {
  return applyWordings(readFrom(errors, 1));
}

/** The first `depth` entries of every context lead to the value in question, and are left out. */
function readFrom(errors: readonly MarkedError[], depth: number): Fault[] {
  // What all the contexts share is walked in a loop, since it can be thousands of entries.
  let fork = depth;
  while (errors.length > 0 && errors.every((error) => sameEntry(error, errors[0], fork))) fork++;
  const faults = readFork(errors, fork);
  while (--fork >= depth) descendEntry(faults, errors[0].context, fork);
  return faults;
}

/** Whether the error lies below `context[depth]`. One of ours knows the rest of its way. */
function goesOn(error: MarkedError, depth: number): boolean {
  return depth < (error.end ?? error.context.length - (error[FAULT]?.steps.length ?? 0));
}

function sameEntry(a: MarkedError, b: MarkedError, depth: number): boolean {
  return goesOn(a, depth) && goesOn(b, depth) && a.context[depth].key === b.context[depth].key;
}

function readFork(errors: readonly MarkedError[], depth: number): Fault[] {
  const groups: MarkedError[][] = [];
  errors.forEach((error, index) => {
    if (index > 0 && sameEntry(error, errors[index - 1], depth)) groups.at(-1)!.push(error);
    else groups.push([error]);
  });
  const isMember = ([error]: MarkedError[]): boolean =>
    goesOn(error, depth) && roleOf(error.context, depth) === Role.Member;
  if (groups.length > 1 && groups.every(isMember)) return readUnion(groups, depth);

  return groups.flatMap((group) => {
    if (!goesOn(group[0], depth)) return readError(group[0]);
    const faults = readFrom(group, depth + 1);
    descendEntry(faults, group[0].context, depth);
    return faults;
  });
}

function readUnion(groups: MarkedError[][], depth: number): Fault[] {
  const members = groups.map((group) => {
    const { key, type } = group[0].context[depth];
    return { codec: type, key, faults: readFrom(group, depth + 1) };
  });
  const { context } = groups[0][0];
  const { actual } = context[depth];
  const inner = unwrap(context[depth - 1].type);
  // A wrapper may hide the union's structure. Its members are in the contexts all the same.
  const union: Described =
    inner._tag && inner.types
      ? inner
      : Object.create(inner, {
          _tag: { value: 'UnionType' },
          types: { value: members.map(({ codec }) => codec) },
        });
  const { closest, tag } = closestMember(actual, members);
  if (closest)
    descend(
      closest.faults,
      { key: closest.key, role: Role.Member, codec: closest.codec, actual },
      actual,
    );
  const faults = tag
    ? [unknownTag(Object(actual), tag.key, Object(actual)[tag.key], tag.values)]
    : ((closest ?? members.find(({ codec }) => codec === soleMember(union)))?.faults ?? [
        mismatch(union, actual),
      ]);
  const sources = groups.flat().flatMap((error) => (error.end ? error[FAULT]!.sources! : error));
  faults.forEach((fault, index) => (fault.sources = index === 0 ? sources : []));
  return faults;
}

function readError(error: MarkedError): Fault {
  const ours = error[FAULT];
  const fault = ours ? copyFaults([ours], false)[0] : readForeignError(error);
  if (error.end) return fault;
  if (ours && ours.message !== error.message)
    [fault.message, fault.wording] = [error.message, undefined];
  fault.sources = [error];
  return fault;
}

function readForeignError({ value, context, message }: t.ValidationError): Fault {
  const codec = context.at(-1)?.type ?? ({ name: 'a valid value' } as Described);
  if (message !== undefined) return createFault('custom', value, codec, expectedOf(codec), message);
  const { tag } = unwrap(codec);
  if (tag !== undefined && typeof value === 'object' && value && !Array.isArray(value)) {
    const actual = (value as Record<string, unknown>)[tag];
    const values = tagValues(codec, tag);
    if (values && !values.includes(actual)) return unknownTag(value, tag, actual, values);
  }
  return mismatch(codec, value);
}

function descendEntry(faults: Fault[], context: t.Context, depth: number): void {
  const { key, type, actual } = context[depth];
  const holder = context[depth - 1].actual;
  const role = roleOf(context, depth);
  const isKeyed = isTagged(unwrap(context[depth - 1].type), 'Interface', 'Partial', 'Dictionary');
  const isIndex =
    isNumeric(key) && (Array.isArray(holder) || (typeof holder !== 'object' && !isKeyed));
  descend(faults, { key: isIndex ? Number(key) : key, role, codec: type, actual }, holder);
}

function isNumeric(key: string): boolean {
  return String(+key >>> 0) === key;
}

/** What an entry of a context means: by the codec above it, or else by the data. */
function roleOf(context: t.Context, depth: number): Role {
  const { key, actual } = context[depth];
  const parent = context[depth - 1];
  const above = unwrap(parent.type);
  if (isTagged(above, 'Array', 'ReadonlyArray', 'Dictionary')) return Role.Entry;
  if (isTagged(above, 'Interface', 'Partial', 'Tuple') || !isNumeric(key)) return Role.Field;
  if (above._tag === 'UnionType') return Role.Member;
  if (above._tag === 'IntersectionType') return Role.Part;
  if (!Object.is(actual, parent.actual)) return Role.Entry;
  const { name } = parent.type;
  return name.startsWith('(') && name.includes(' & ') ? Role.Part : Role.Member;
}
