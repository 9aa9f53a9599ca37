import type { SelfDescribing } from '../checks/keywords.js';
import { hasTrait, MOST_DEFINITIONS } from '../engine/facts.js';
import { Kind } from '../engine/kinds.js';
import { type Node, Trait } from '../engine/node.js';
import type { ShapeOf } from '../engine/shape.js';
import { expectedOf } from '../issues/expected.js';
import { shorten } from '../issues/text.js';
import { defaultOf } from './absence.js';
import { allOf, anyOf, constrain } from './algebra.js';
import { describeArray } from './arrays.js';
import { Fidelity, fidelityOf } from './fidelity.js';
import { embed, givenSchemas } from './given.js';
import { equivalentOf } from './io-ts.js';
import { describeObject, describeRecord, withoutOtherKeys } from './objects.js';
import { describeChecks, toJsonKeywords } from './rules.js';
import { hasOnly, type JsonSchema, without } from './schema.js';
import { cannotDescribe, omitRule, type Scope } from './scope.js';

/** The schema of a node, in draft 2020-12. The other targets are rewritten from that. */
export function describe(node: Node, scope: Scope): JsonSchema {
  const given = givenSchemas.get(node);
  // A given schema is of the wire side, which is the decoded side too if encoding changes nothing.
  if (given && (scope.side === 'input' || !hasTrait(node, Trait.Encodes))) {
    return embed(given, node.codec.name, scope.definitions);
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
      const schema = anyOf(shape.members.map((member) => describe(member, scope)));
      return shape.first & Kind.Undefined ? without(schema, 'default') : schema;
    }
    case 'intersection': {
      const schema = allOf(shape.members.map((member) => describe(member, scope)));
      return shape.unknownKeys === 'refuse'
        ? withoutOtherKeys(schema, shape.declared, scope)
        : schema;
    }
    case 'normalize':
      return describe(shape.inner, scope);
    case 'lazy':
      return describeLazy(node, shape, scope);
    case 'pipe':
    case 'convert':
      return scope.side === 'input' ? describeSource(shape, scope) : describe(shape.to, scope);
    case 'check':
      return describeChecks(node, shape, scope);
    case 'recover': {
      const schema = describe(shape.inner, scope);
      if (scope.side === 'output') return schema;
      const accepted = shape.when === 'invalid' ? anyOf([schema, {}]) : schema;
      // An inner default never gets its turn behind an outer one.
      return { ...without(accepted, 'default'), ...defaultOf(shape) };
    }
    case 'annotated': {
      const { inner, description } = shape;
      return { ...describe(inner, scope), ...(description !== undefined && { description }) };
    }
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

function describeLazy({ codec }: Node, shape: ShapeOf<'lazy'>, scope: Scope): JsonSchema {
  if (scope.definitions.size > MOST_DEFINITIONS) {
    const advice = 'Make eg.lazy refer to a codec that is declared once';
    cannotDescribe({ ...scope, path: shorten(scope.path, 60) }, 'its recursion has no end', advice);
  }
  const target = shape.resolve();
  const name = codec.name === 'lazy' ? target.codec.name : codec.name;
  return { $ref: scope.definitions.refer(target, name, () => describe(target, scope)) };
}
