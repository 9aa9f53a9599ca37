import { profileOf } from '../engine/facts.js';
import { childrenOf, type Node, Trait } from '../engine/node.js';
import { Direction } from '../engine/run.js';
import { equivalentOf } from '../io-ts/equivalent.js';

/** For each key that an object holds to a set of literals, that set. */
type Literals = ReadonlyMap<string, readonly unknown[]>;

/** The objects that a node may take a value for. It resolves a `lazy` that meets the value. */
function alternativesOf(source: Node, open: readonly Node[]): Literals[] {
  const node = equivalentOf(source);
  if (open.includes(node)) return [];
  const { shape } = node;
  if (shape.type === 'object') {
    const entries = shape.fields.flatMap(({ key, node: field, isOptional }) => {
      const own = equivalentOf(field);
      const literals = !(own.traits & Trait.Recurses) && profileOf(own, Direction.Is).literals;
      return literals ? [[key, isOptional ? [...literals, undefined] : literals] as const] : [];
    });
    return [new Map(entries)];
  }
  const inner =
    shape.type === 'lazy' ? [shape.resolve()] : childrenOf(shape, (link) => link === 'whole');
  const lists = inner.map((child) => alternativesOf(child, [...open, node]));
  if (shape.type !== 'intersection') return lists.flat();
  return lists
    .filter((list) => list.length > 0)
    .reduce<Literals[]>(
      (all, list) => all.flatMap((a) => list.map((b) => both(a, b))),
      [new Map()],
    );
}

function both(a: Literals, b: Literals): Literals {
  const common = [...b].map(
    ([key, values]) =>
      [key, values.filter((value) => a.get(key)?.includes(value) ?? true)] as const,
  );
  return new Map([...a, ...common]);
}

function separating(a: Literals, b: Literals): string[] {
  const keys = [...a.keys()];
  return keys.filter((key) => b.get(key)?.every((value) => !a.get(key)!.includes(value)));
}

/**
 * The keys by which a union tells its objects apart: the declared tag, or else the key that
 * separates the most, and a further key only for members that share a tag.
 */
export function tagsOf(union: Node<'union'>): string[] {
  const objects = alternativesOf(union, []);
  const pairs = objects.flatMap((a, index) =>
    objects.slice(index + 1).map((b) => separating(a, b)),
  );
  const counts = new Map<string | undefined, number>([[union.shape.tag, Infinity]]);
  for (const keys of pairs) for (const key of keys) counts.set(key, (counts.get(key) ?? 0) + 1);
  const ranked = [...counts].sort(([, a], [, b]) => b - a).map(([key]) => key);
  return [...new Set(pairs.flatMap((keys) => ranked.find((key) => keys.includes(key!)) ?? []))];
}
