import type * as t from 'io-ts';
import type { SafeDecodeResult } from '../codec/results.js';
import { awaitChecks } from '../engine/async-checks.js';
import { DECODING, execute, rootContext } from '../engine/execute.js';
import { Failure } from '../engine/failure.js';
import { type Node, Trait } from '../engine/node.js';
import { nodeOf } from '../engine/node-of.js';
import type { AsyncCheck } from '../engine/run.js';
import { EnGardeAssertionError } from '../issues/assertion-error.js';
import { toErrors } from '../issues/errors.js';
import { addWording, createFault, type MapMessage } from '../issues/fault.js';
import { applyWordings } from '../issues/found-issue.js';
import { toIssues } from '../issues/to-issues.js';
import { collectSources } from './exact/collect.js';
import { forReading } from './exact/derive.js';
import { planOf } from './exact/plan.js';
import { dropsRows } from './exact/reach.js';
import { during, Reading } from './exact/reading.js';
import { restoreValues } from './exact/restore.js';
import { type ParseJsonOptions, type Settings, settingsOf } from './options.js';
import { placeFaults } from './positions.js';
import { type JsonInput, textOf } from './text/bytes.js';
import { parseNatively } from './text/native.js';
import { Outline } from './text/outline.js';
import { checkStrictly, findRounded } from './text/strict.js';
import { causeOf, JsonSyntaxError } from './text/syntax-error.js';

/**
 * Parses JSON and decodes it. A number that lands on `eg.bigint` keeps every digit.
 * It throws a `JsonSyntaxError` for malformed text and an `EnGardeAssertionError`
 * for the wrong shape, both with a line and a column.
 *
 * @example
 * parseJson(eg.object({ id: eg.bigint }), '{"id":9007199254740993}');
 * // { id: 9007199254740993n }
 */
export function parseJson<C extends t.Any>(
  codec: C,
  input: string | Uint8Array | ArrayBuffer,
  options?: ParseJsonOptions,
): C['_A'] {
  return orThrow(decodeText(nodeOf(codec), input, settingsOf(options)));
}

/**
 * Like `parseJson`, but returns what `safeDecode` returns. Malformed text is one
 * issue with the code `syntax`.
 *
 * @example
 * const result = safeParseJson(eg.array(eg.bigint), '[1, 2');
 * if (!result.success) console.log(result.issues[0].message); // The JSON is cut off
 */
export function safeParseJson<C extends t.Any>(
  codec: C,
  input: string | Uint8Array | ArrayBuffer,
  options?: ParseJsonOptions,
): SafeDecodeResult<C['_A']> {
  const settings = settingsOf(options);
  return safely(decodeText(nodeOf(codec), input, settings), codec, input, settings);
}

/**
 * Like `parseJson`, and then runs the checks of `checkAsync`.
 *
 * @example
 * const Id = eg.bigint.checkAsync(async (id) => (id > 0n ? undefined : { code: 'custom' }));
 * await parseJsonAsync(Id, '9007199254740993'); // 9007199254740993n
 */
export async function parseJsonAsync<C extends t.Any>(
  codec: C,
  input: string | Uint8Array | ArrayBuffer,
  options?: ParseJsonOptions,
): Promise<C['_A']> {
  return orThrow(await decodeTextAsync(nodeOf(codec), input, settingsOf(options)));
}

/**
 * Like `safeParseJson`, and then runs the checks of `checkAsync`.
 *
 * @example
 * const Id = eg.bigint.checkAsync(async (id) => (id > 0n ? undefined : { code: 'custom' }));
 * (await safeParseJsonAsync(Id, '0')).success; // false
 */
export async function safeParseJsonAsync<C extends t.Any>(
  codec: C,
  input: string | Uint8Array | ArrayBuffer,
  options?: ParseJsonOptions,
): Promise<SafeDecodeResult<C['_A']>> {
  const settings = settingsOf(options);
  return safely(await decodeTextAsync(nodeOf(codec), input, settings), codec, input, settings);
}

/** An error is returned and not thrown, to tell it from what a callback throws about another text. */
type Outcome = { readonly value: unknown } | JsonSyntaxError | t.Errors;

function orThrow(outcome: Outcome): unknown {
  if ('value' in outcome) return outcome.value;
  throw Array.isArray(outcome) ? new EnGardeAssertionError(outcome) : outcome;
}

function safely(
  outcome: Outcome,
  codec: t.Any,
  input: JsonInput,
  settings: Settings,
): SafeDecodeResult<unknown> {
  if ('value' in outcome) return { success: true, value: outcome.value };
  const errors = Array.isArray(outcome) ? outcome : syntaxErrors(outcome, codec, input, settings);
  const failure = { success: false, issues: toIssues(errors), errors } as const;
  return Object.defineProperty(failure, 'errors', { enumerable: false });
}

/** A text after its run. */
interface Decoded {
  readonly reading: Reading;
  readonly result: unknown;
}

function decodeText(node: Node, input: JsonInput, settings: Settings): Outcome {
  // A codec that needs the other functions says so whatever the text is.
  if (node.traits & Trait.Awaits) execute(undefined, node, DECODING);
  const decoded = runOnText(node, input, settings);
  return 'reading' in decoded ? conclude(node, decoded.reading, decoded.result) : decoded;
}

async function decodeTextAsync(node: Node, input: JsonInput, settings: Settings): Promise<Outcome> {
  const checks: AsyncCheck[] = [];
  const decoded = runOnText(node, input, settings, checks);
  if (!('reading' in decoded)) return decoded;
  const { reading, result } = decoded;
  const failure = await awaitChecks(reading.root[0], node, result, checks);
  return conclude(node, reading, failure ?? result);
}

function runOnText(
  node: Node,
  input: JsonInput,
  settings: Settings,
  checks?: AsyncCheck[],
): Decoded | JsonSyntaxError {
  let reading: Reading;
  try {
    reading = read(node, textOf(input), settings);
  } catch (error) {
    if (error instanceof JsonSyntaxError) return error;
    throw error;
  }

  const { text, root, offers } = reading;
  const decoder = offers || dropsRows(node) ? forReading(node) : node;
  const result = during(reading, () => execute(root[0], decoder, DECODING, undefined, checks));
  // Only now is it known which of the offers were taken.
  if (reading.taken && !(result instanceof Failure)) {
    reading.refusal ??= findRounded(text, reading.unsafe, reading.taken);
  }
  if (reading.refusal) return reading.refusal;
  reading.drops?.deliver();
  return { reading, result };
}

function conclude(node: Node, reading: Reading, result: unknown): Outcome {
  if (!(result instanceof Failure)) return { value: result };
  if (planOf(node)) restoreValues(reading, result.faults);
  placeFaults(reading.text, result.faults);
  return toErrors(result.faults, rootContext(node, reading.root[0]));
}

function read(node: Node, text: string, settings: Settings): Reading {
  const { strict, maxDepth } = settings;
  const unsafe = strict ? checkStrictly(text, maxDepth) : [];
  const plan = planOf(node);
  const outline = plan && new Outline();
  const reading = new Reading(text, settings, parseNatively(text, maxDepth, outline), unsafe);
  if (plan) collectSources(plan, reading, outline);

  if (reading.taken) {
    const offered = [...(reading.offers?.values() ?? [])].flatMap((spans) => Object.values(spans));
    reading.refusal ??= findRounded(text, unsafe, [...reading.taken, ...offered]);
  }
  if (reading.refusal) throw reading.refusal;
  return reading;
}

function syntaxErrors(
  error: JsonSyntaxError,
  codec: t.Any,
  input: JsonInput,
  { maxDepth }: Settings,
): t.Errors {
  const [code, details] = error.reason === 'too_deep' ? ['too_deep', { maxDepth }] : ['syntax'];
  const fault = createFault(code, input, codec, 'JSON', causeOf(error), details);
  fault.position = { line: error.line, column: error.column };
  for (const map of wordingsOf(nodeOf(codec))) addWording(fault, map);
  return toErrors(applyWordings([fault]), rootContext(nodeOf(codec), input));
}

/** The functions of `mapMessages` on the whole of a codec, innermost first. */
function wordingsOf({ shape }: Node): MapMessage[] {
  const inner = 'inner' in shape ? wordingsOf(shape.inner) : [];
  return shape.type === 'annotated' && shape.mapMessage ? [...inner, shape.mapMessage] : inner;
}
