import type { SelfDescribing } from '../checks/keywords.js';
import { hasTrait, MOST_DEFINITIONS } from '../engine/facts.js';
import { Kind } from '../engine/kinds.js';
import { type Node, Trait } from '../engine/node.js';
import type { ShapeOf } from '../engine/shape.js';
import { expectedOf } from '../issues/expected.js';
import { shorten } from '../issues/text.js';
import { describeRecovery, withoutIdleDefault } from './absence.js';
import { allOf, anyOf, constrain } from './algebra.js';
import { describeArray } from './arrays.js';
import { Fidelity, fidelityOf } from './fidelity.js';
import { embed, givenSchemaOf } from './given/embed.js';
import { referenceTo } from './ids.js';
import { describeIntersection } from './intersections.js';
import { equivalentOf } from '../io-ts/equivalent.js';
import { describeAnnotated } from './metadata.js';
import { describeObject } from './objects.js';
import { describeRecord } from './records.js';
import { describeChecks, toJsonKeywords } from './rules.js';
import { hasOnly, type JsonSchema, without } from './schema.js';
import { cannotDescribe, everywhere, omitRule, type Scope } from './scope.js';

/** The schema of a node, in draft 2020-12. The other targets are rewritten from that. */
export function describe(node: Node, outer: Scope): JsonSchema {
  // A definition that goes by an id is of the codec on its own, with its extras stripped.
  if (outer.keepsExtras && mayStrip(node)) return spellOut(node, outer);
  const scope = outer.keepsExtras ? { ...outer, keepsExtras: undefined } : outer;
  const write = (): JsonSchema => withoutIdleDefault(spellOut(node, scope), node, scope);
  return referenceTo(node, scope, write) ?? write();
}

/** What is stripped in decoding is also stripped in encoding. */
function mayStrip(node: Node): boolean {
  return hasTrait(node, Trait.Encodes);
}

function spellOut(node: Node, scope: Scope): JsonSchema {
  const given = givenSchemaOf(node);
  // A given schema is of the wire side, which is the decoded side too if encoding changes nothing.
  if (given && (scope.side === 'input' || !hasTrait(node, Trait.Encodes))) {
    return embed(given, node.codec.name, scope);
  }
  const { shape } = equivalentOf(node);
  switch (shape.type) {
    case 'kind':
      return describeKinds(shape.kinds) ?? notJson(node, scope);
    case 'literal': {
      const { value } = shape;
      const isJson = typeof value !== 'number' || Number.isFinite(value);
      return isJson ? { type: typeof value, const: value } : notJson(node, scope);
    }
    case 'guard':
      return shape.keywords ?? (shape.kinds === Kind.Object ? notJson : custom)(node, scope);
    case 'object':
      return describeObject(shape, scope);
    case 'record':
      return describeRecord(shape, scope);
    case 'array':
      return describeArray(shape, scope);
    case 'collection':
      return notJson(node, scope);
    case 'union': {
      if (shape.tag !== undefined) scope.tags.add(shape.tag);
      const schema = anyOf(shape.members.map((member) => describe(member, scope)));
      return shape.first & Kind.Undefined ? without(schema, 'default') : schema;
    }
    case 'intersection':
      return describeIntersection(shape, scope);
    case 'normalize':
      return describe(shape.inner, scope);
    case 'lazy':
      return describeLazy(node, shape, scope);
    case 'pipe':
    case 'convert':
      return (scope.side === 'input' ? describeSource : describeResult)(shape, scope);
    case 'check':
      return describeChecks(node, shape, scope);
    case 'recover':
      return describeRecovery(shape, scope);
    case 'annotated':
      return describeAnnotated(node, shape, scope);
    case 'foreign':
      return custom(node, scope);
  }
}

function notJson({ codec }: Node, scope: Scope): never {
  const advice = scope.side === 'input' ? 'Decode it with a conversion' : 'Describe the input side';
  return cannotDescribe(scope, `${expectedOf(codec)} is not a JSON value`, advice);
}

function custom({ codec }: Node, scope: Scope): never {
  return cannotDescribe(scope, `${expectedOf(codec)} is a custom codec`);
}

function describeKinds(kinds: Kind): JsonSchema | undefined {
  if (kinds === Kind.All) return {};
  if (kinds & (Kind.Function | Kind.Symbol)) return undefined;
  const types: [Kind, string][] = [
    [Kind.String, 'string'],
    [Kind.Number, 'number'],
    // `parseJson` reads a bigint from a JSON number, and `stringifyJson` writes one.
    [Kind.BigInt, 'integer'],
    [Kind.Boolean, 'boolean'],
    [Kind.Null, 'null'],
    [Kind.Object, 'object'],
    [Kind.Array, 'array'],
  ];
  return anyOf(types.filter(([kind]) => kinds & kind).map(([, type]) => ({ type })));
}

function describeSource(shape: ShapeOf<'pipe' | 'convert'>, scope: Scope): JsonSchema {
  const from = describe(shape.from, scope);
  if (shape.type === 'convert') {
    return constrain(from, toJsonKeywords((shape.decode as SelfDescribing).keywords ?? {}, scope));
  }
  const to =
    fidelityOf(shape.from) === Fidelity.Whole
      ? describe(shape.to, scope)
      : omitRule(scope, 'it pipes a value that decoding may have changed into another codec');
  return allOf(hasOnly(from, 'type') && from.type === to.type ? [to] : [from, to]);
}

function describeResult(shape: ShapeOf<'pipe' | 'convert'>, scope: Scope): JsonSchema {
  if (shape.type === 'pipe') return describe(shape.to, scope);
  if (!shape.encode) return omitRule(scope, 'only TypeScript knows what its .transform gives');
  // The result of a function is tested, and not stripped.
  return describe(shape.to, { ...scope, keepsExtras: everywhere });
}

function describeLazy({ codec }: Node, shape: ShapeOf<'lazy'>, scope: Scope): JsonSchema {
  if (scope.definitions.unnamed > MOST_DEFINITIONS) {
    const advice = 'Make eg.lazy refer to a codec that is declared once';
    cannotDescribe({ ...scope, path: shorten(scope.path, 60) }, 'its recursion has no end', advice);
  }
  const target = shape.resolve();
  const name = codec.name === 'lazy' ? target.codec.name : codec.name;
  // Where it keeps its extras, it has a second definition.
  const [owner, keepsExtras] = scope.keepsExtras ? [shape, everywhere] : [target, undefined];
  const write = (): JsonSchema => describe(target, { ...scope, keepsExtras });
  const isDerived = 'isDerived' in shape;
  return { $ref: scope.definitions.refer(owner, { hint: name, isDerived, write }) };
}
