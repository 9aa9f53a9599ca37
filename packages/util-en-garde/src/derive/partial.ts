import type * as t from 'io-ts';
import { undefinedCodec } from '../builders/primitives.js';
import { build } from '../codec/codec.js';
import { unionName } from '../codec/methods.js';
import { isAskedAboutAbsence } from '../engine/facts.js';
import { Kind } from '../engine/kinds.js';
import type { Node } from '../engine/node.js';
import { nodeOf } from '../engine/node-of.js';
import { lazyShape } from '../engine/rules/recursion.js';
import { unionShape } from '../engine/rules/unions.js';
import type { Field, Shape } from '../engine/shape.js';
import { forCompleteValues } from './completeness.js';
import { Derivation, type Visit } from './derivation.js';
import { readingNulls } from './null-as-absent.js';
import { frontsOf } from './outline.js';
import { rebuild } from './rebuild.js';
import { tagsOf } from './tags.js';
import type { Derived } from './types/derived.js';

/** Unlike `.optional`, this does not ask a foreign type, which might fill in a default of its own. */
function orAbsent(node: Node): Node {
  const types = [node.codec, undefinedCodec];
  const shape = unionShape([node, nodeOf(undefinedCodec)], Kind.Undefined);
  return nodeOf(build(shape, () => unionName(types), { _tag: 'UnionType', types }));
}

function loosen(field: Field): Field {
  const { node } = field;
  const hidesFront =
    !(node.passingKinds & Kind.Undefined) &&
    frontsOf(node).some(({ shape }) => shape.type === 'lazy');
  return {
    ...field,
    isOptional: true,
    node: hidesFront || isAskedAboutAbsence(node) ? orAbsent(node) : node,
  };
}

function keepingTags(visit: Visit): Shape {
  const { node, kept, children, derive } = visit;
  const withTags = (): Shape => {
    const tags = [...new Set([...kept, ...tagsOf(node as Node<'union'>)])].sort();
    return children((member, link) => derive(member, link, tags));
  };
  const types = frontsOf(node).map(({ shape }) => shape.type);
  if (types.filter((type) => type === 'object' || type === 'lazy').length < 2) return children();
  if (!types.includes('lazy')) return withTags();
  // The tags are known only once the members' definitions can be read.
  let union: Node | undefined;
  return lazyShape(() => (union ??= rebuild(node, withTags(), (part) => derive(part, 'whole'))));
}

function partialRule(visit: Visit): Shape | Node {
  const { node, kept, children, derive } = visit;
  const { shape } = node;
  switch (shape.type) {
    case 'array':
    case 'collection':
    case 'convert':
    case 'pipe':
      return shape;
    case 'object': {
      const fields = shape.fields.map((field) =>
        kept.includes(field.key) ? field : loosen({ ...field, node: derive(field.node, field) }),
      );
      const { unknownKeys: rest } = shape;
      return {
        ...shape,
        fields,
        unknownKeys: typeof rest === 'string' ? rest : derive(rest, 'item'),
      };
    }
    case 'record':
      return children((child, link) => (link === 'key' ? child : derive(child, link)));
    case 'union':
      return keepingTags(visit);
    case 'recover':
      if (shape.when === 'missing') return derive(shape.inner, 'whole');
      if (shape.when === 'invalid') return children();
      return children((inner, link) => {
        const derived = derive(inner, link);
        return derived.passingKinds & Kind.Undefined ? derived : orAbsent(derived);
      });
    case 'check':
    case 'normalize': {
      // This is how `eg.fullRecord` requires its keys.
      if (shape.type === 'check' && shape.keywords?.required)
        return derive(shape.inner, 'whole').shape;
      const derived = children() as typeof shape;
      return derived === shape ? shape : forCompleteValues(derived, shape.inner);
    }
    default:
      return children();
  }
}

const loosening = /* @__PURE__ */ new Derivation('deepPartial', partialRule, readingNulls);

/**
 * A codec for a PATCH body: keys are optional at every depth, and no default is filled in.
 * The items of arrays stay whole, and so do a union's tag and what a conversion reads.
 *
 * @example
 * const Address = eg.object({ city: eg.string, zip: eg.string });
 * const Patch = deepPartial(eg.object({ name: eg.string, address: Address }));
 * Patch.assertDecode({ address: { zip: '02134' } }); // { address: { zip: '02134' } }
 */
export function deepPartial<C extends t.Any>(codec: C): Derived<C, 'partial'> {
  return loosening.apply(codec);
}
