import type { Node } from '../engine/node.js';
import type { ShapeOf } from '../engine/shape.js';
import { allOf } from './algebra.js';
import { equivalentOf } from '../io-ts/equivalent.js';
import { nameOf } from './objects.js';
import { eachKey, type JsonSchema } from './schema.js';
import { isStripped, opened, type Scope } from './scope.js';

/** The keys that a decoded object declares, and whether it has lost all others. */
interface Outline {
  readonly keys: readonly string[];
  readonly strips: boolean;
}

/** There is none for a codec that may look at any key, or that is no object. */
function outlineOf(node: Node): Outline | undefined {
  const { shape } = equivalentOf(node);
  if ('inner' in shape) return outlineOf(shape.inner);
  if (shape.type === 'intersection') return outlineOfAll(shape);
  if (shape.type !== 'object' || typeof shape.unknownKeys !== 'string') return undefined;
  return { keys: shape.fields.map(({ key }) => key), strips: shape.unknownKeys === 'strip' };
}

function outlineOfAll({ members, unknownKeys }: ShapeOf<'intersection'>): Outline | undefined {
  const outlines = members.map(outlineOf);
  if (!outlines.every((outline) => outline !== undefined)) return undefined;
  return {
    keys: outlines.flatMap(({ keys }) => keys),
    strips: unknownKeys === 'strip' || outlines.every(({ strips }) => strips),
  };
}

/** A decoded value has whatever any member kept, so what one member strips may still be there. */
function scopeOfMembers(shape: ShapeOf<'intersection'>, scope: Scope): Scope {
  if (scope.side === 'input' || shape.members.length === 1) return scope;
  const keys = outlineOfAll(shape)?.keys;
  const keepsExtras = (key: string | number | undefined): boolean =>
    !keys || keys.filter((each) => each === key).length > 1 || (scope.keepsExtras?.(key) ?? false);
  const isApart =
    keys && !keys.some(keepsExtras) && !shape.members.some((member) => outlineOf(member)!.strips);
  return isApart ? scope : { ...scope, keepsExtras };
}

/** `additionalProperties` sees only the `properties` beside it, and not those in an `allOf`. */
function withoutOtherKeys(schema: JsonSchema, keys: readonly string[]): JsonSchema {
  const isOpen = !(
    'additionalProperties' in schema ||
    'patternProperties' in schema ||
    '$ref' in schema
  );
  const base = isOpen ? schema : { allOf: [schema] };
  const properties = { ...eachKey(keys, {}), ...base.properties };
  return { type: 'object', ...base, properties, additionalProperties: false };
}

export function describeIntersection(shape: ShapeOf<'intersection'>, scope: Scope): JsonSchema {
  const { members, unknownKeys, declared } = shape;
  const inner = scopeOfMembers(shape, scope);
  const schema = allOf(members.map((member) => scope.describe(member, inner)));
  if (unknownKeys === 'refuse' || (unknownKeys === 'strip' && isStripped(scope))) {
    // `eg.exactStrict(User)` is no `User`, so it has the fields themselves and not a reference.
    const keys = declared.map((field) => nameOf(field, scope));
    return withoutOtherKeys(opened(schema, scope), keys);
  }
  const outline = isStripped(scope) && outlineOfAll(shape);
  return outline && outline.strips ? withoutOtherKeys(schema, outline.keys) : schema;
}
