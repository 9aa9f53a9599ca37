import { Kind } from '../document/kinds.js';
import { BOUNDS, type Limit, type Schema } from '../document/schema.js';
import { allowedValues, every } from './conjunction.js';
import type { Task } from './context.js';
import { type Leaf, type Literal, Node, type Rule } from './node.js';

/** The check for each format of a string. */
const FORMATS = new Map([
  ['date', 'isoDate'],
  ['date-time', 'isoDateTime'],
  ['time', 'isoTime'],
  ['duration', 'isoDuration'],
  ['email', 'mailbox'],
  ['hostname', 'hostname'],
  ['ipv4', 'ipv4'],
  ['ipv6', 'ipv6'],
  ['uri', 'uri'],
  ['uri-reference', 'uriReference'],
  ['url', 'url'],
  ['uuid', 'uuid'],
  ['json-pointer', 'jsonPointer'],
  ['byte', 'base64'],
]);

/** Formats that no string breaks: hints, and those of numbers. */
const HINTS = ['password', 'binary', 'int32', 'int64', 'float', 'double'];

const INTEGER_RANGES = new Map([
  ['int32', [-(2 ** 31), 2 ** 31 - 1]],
  ['int64', [-(2 ** 63), 2 ** 63]],
]);

const BOUND_CHECKS = {
  minimum: 'min',
  maximum: 'max',
  exclusiveMinimum: 'greaterThan',
  exclusiveMaximum: 'lessThan',
};

/** The strictest value of a limit. */
export function tightest(schemas: readonly Schema[], key: Limit): number | undefined {
  const limits = every(schemas, key);
  if (limits.length === 0) return undefined;
  return /^min|Minimum$/.test(key) ? Math.max(...limits) : Math.min(...limits);
}

/** The checks for a least and a greatest count. A least count of 0 needs none. */
export function countRules(
  [least, most]: readonly (number | undefined)[],
  [atLeast, atMost] = ['minLength', 'maxLength'],
): Rule[] {
  return [
    ...(least ? [{ name: atLeast, args: [least] }] : []),
    ...(most === undefined ? [] : [{ name: atMost, args: [most] }]),
  ];
}

function scalar({ node, schemas }: Task, kinds: number, type: Leaf, rules: Rule[]): Node {
  const values = allowedValues(schemas)?.filter(
    (value): value is Literal =>
      typeof value === (kinds === Kind.String ? 'string' : kinds & Kind.Number ? 'number' : type) &&
      (kinds !== Kind.Integer || Number.isInteger(value)),
  );
  if (values?.length === 0) return new Node(node.pointer, 0, { type: 'never' });
  const shape = values ? { type: 'literals' as const, values: [...new Set(values)] } : { type };
  return new Node(node.pointer, kinds, shape, rules);
}

function formatsToCheck({ schemas, context }: Task): Schema[] {
  return context.options.formats ? schemas.filter(({ keywords }) => keywords.format) : [];
}

function warnOfFormat({ node }: Task, { pointer, keywords: { format } }: Schema): [] {
  node.warn(`the format ${JSON.stringify(format)} is not checked`, pointer);
  return [];
}

export function booleanNode(task: Task): Node {
  return scalar(task, Kind.Boolean, 'boolean', []);
}

export function stringNode(task: Task): Node {
  const { schemas, context } = task;
  const formats = formatsToCheck(task).flatMap((schema) => {
    const format = schema.keywords.format!;
    return FORMATS.get(format) ?? (HINTS.includes(format) ? [] : warnOfFormat(task, schema));
  });
  const rules = [
    ...countRules([tightest(schemas, 'minLength'), tightest(schemas, 'maxLength')]),
    ...every(schemas, 'pattern').map((pattern) => ({ name: 'pattern', args: [pattern] })),
    ...[...new Set(formats)].map((name) => ({ name })),
  ];
  const isDate =
    context.options.dates !== 'string' && every(schemas, 'format').includes('date-time');
  return scalar(task, Kind.String, isDate ? 'date' : 'string', rules);
}

function boundsOf(task: Task): Map<(typeof BOUNDS)[number], number> {
  const bounds = new Map<(typeof BOUNDS)[number], number>();
  for (const key of BOUNDS) {
    const bound = tightest(task.schemas, key);
    if (bound !== undefined) bounds.set(key, bound);
  }
  for (const schema of formatsToCheck(task)) {
    const format = schema.keywords.format!;
    const range = INTEGER_RANGES.get(format);
    if (range) {
      bounds.set('minimum', Math.max(range[0], bounds.get('minimum') ?? -Infinity));
      bounds.set('maximum', Math.min(range[1], bounds.get('maximum') ?? Infinity));
    } else if (!HINTS.includes(format) && !FORMATS.has(format)) warnOfFormat(task, schema);
  }
  return bounds;
}

/** A bigint is compared exactly, and a parsed document has rounded its own large numbers. */
function exactBound({ node }: Task, key: string, bound: number): number | bigint | undefined {
  if (Math.abs(bound) <= Number.MAX_SAFE_INTEGER) return bound;
  if (Math.abs(bound) === 2 ** 63)
    return BigInt(bound) - (key === 'maximum' && bound > 0 ? 1n : 0n);
  node.warn(`${key} is too large to be read exactly, so it is not enforced`);
  return undefined;
}

export function numberNode(task: Task): Node {
  const { node, schemas, context } = task;
  const bounds = boundsOf(task);
  const kinds = node.kinds & Kind.Fraction ? Kind.Number : Kind.Integer;
  const isBigint =
    kinds === Kind.Integer &&
    context.options.int64 === 'bigint' &&
    every(schemas, 'format').includes('int64');
  const rules: Rule[] = [];
  for (const [key, written] of bounds) {
    const bound = isBigint ? exactBound(task, key, written) : written;
    if (bound !== undefined) rules.push({ name: BOUND_CHECKS[key], args: [bound] });
  }
  for (const step of new Set(every(schemas, 'multipleOf'))) {
    rules.push({ name: 'multipleOf', args: [step] });
  }
  // JSON has integers beyond 2 ** 53, which `eg.int` refuses. It serves where bounds rule them out.
  const isSafe = [
    bounds.get('minimum') ?? bounds.get('exclusiveMinimum'),
    bounds.get('maximum') ?? bounds.get('exclusiveMaximum'),
  ].every(Number.isSafeInteger);
  const integer = isBigint ? 'bigint' : isSafe ? 'safeInteger' : 'integer';
  return scalar(task, kinds, kinds === Kind.Number ? 'number' : integer, rules);
}
