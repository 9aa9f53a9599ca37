import { encode } from '../codec/results.js';
import type { Node } from '../engine/node.js';
import type { Metadata, ShapeOf } from '../engine/shape.js';
import { kindName, quote } from '../issues/text.js';
import type { JsonSchema } from './schema.js';
import { cannotDescribe, type Scope } from './scope.js';
import { asJson, isDecoded } from './values.js';

/**
 * The codec that was annotated, unless this shape is a copy around another structure. That is
 * what `eg.extend`, `deepPartial` and their like make, so none of them has to know of ids.
 */
function sourceOf({ inner, source = inner }: ShapeOf<'annotated'>): Node | undefined {
  const isSame =
    source === inner || (source.shape.type === 'annotated' && source.shape.inner === inner);
  return isSame ? source : undefined;
}

/** The metadata that was given to this very codec. */
export function ownMetadata({ shape }: Node): Metadata | undefined {
  return shape.type === 'annotated' && sourceOf(shape) ? shape.metadata : undefined;
}

/** What a run of annotations holds, innermost first. */
function allMetadata(shape: ShapeOf<'annotated'>): Metadata[] {
  const earlier = shape.source?.shape;
  // A run that `annotate` did not join is inside `inner`, and is met there.
  const isJoined = earlier?.type === 'annotated' && earlier !== shape.inner.shape;
  return [...(isJoined ? allMetadata(earlier) : []), ...(shape.metadata ? [shape.metadata] : [])];
}

const KINDS = new Map([
  ['id', 'string'],
  ['title', 'string'],
  ['description', 'string'],
  ['examples', 'array'],
  ['deprecated', 'boolean'],
  ['readOnly', 'boolean'],
  ['writeOnly', 'boolean'],
]);

/** `.meta` leaves this to the writer, so that a program that writes no schema does not carry it. */
function checkMetadata(metadata: Metadata, scope: Scope): void {
  for (const [key, value] of Object.entries(metadata)) {
    const kind = KINDS.get(key);
    if (!kind) {
      const advice = `Use ${[...KINDS.keys()].join(', ')}, or withJsonSchema(codec, schema)`;
      cannotDescribe(scope, `.meta has no ${quote(key)}`, advice);
    }
    if (value !== undefined && kindName(value) !== kind) {
      cannotDescribe(scope, `the ${key} of its metadata is ${kindName(value)}`, `Expected ${kind}`);
    }
  }
}

function keywordsOf(metadata: Metadata, node: Node, scope: Scope): JsonSchema {
  checkMetadata(metadata, scope);
  const { id: _, examples = [], ...notes } = metadata;
  // An example of the codec that this one was derived from may not be one of its own.
  const fitting = examples.filter((example) => ownMetadata(node) || isDecoded(example, node));
  const written = fitting.flatMap((example) =>
    asJson(() => (scope.side === 'input' ? encode(node, example) : example)),
  );
  return {
    ...Object.fromEntries(Object.entries(notes).filter(([, value]) => value !== undefined)),
    ...(written.length > 0 && { examples: written }),
  };
}

export function describeAnnotated(
  node: Node,
  shape: ShapeOf<'annotated'>,
  scope: Scope,
): JsonSchema {
  const source = sourceOf(shape);
  const isRun = source?.shape.type === 'annotated';
  const restatedId = isRun ? (shape.metadata?.id ?? scope.restatedId) : undefined;
  const all = source ? [shape.metadata ?? {}] : allMetadata(shape);
  return Object.assign(
    {},
    scope.describe(source ?? shape.inner, { ...scope, restatedId }),
    ...all.map((metadata) => keywordsOf(metadata, node, scope)),
  );
}
