// The decisions that need the whole graph, in the order in which they depend on each other.
import { Kind } from '../document/kinds.js';
import { leadingTo, orderOf, reachable } from './graphs.js';
import { childrenOf, convertingAmong, type Node, operandsOf, unaliased } from './node.js';
import { disjointness, interference } from './overlap.js';
import { separateWire } from './versions.js';

/** The nodes that are given the very same value. */
function inPlaceOf({ shape, rules }: Node): Node[] {
  const own = shape.type === 'alias' ? [shape.target] : 'members' in shape ? shape.members : [];
  return [...own, ...rules.flatMap(({ inPlace = [] }) => inPlace)];
}

/** A schema that applies itself to the same value has no verdict, and its codec would never end. */
function breakLoops(nodes: ReadonlySet<Node>): void {
  const { cyclic } = orderOf(nodes, inPlaceOf);
  const aliases = [...cyclic].filter(({ shape }) => shape.type === 'alias');
  // Cut at references, which every loop goes through unless it was spelled out.
  const cut = (node: Node): void => {
    node.warn('this schema refers to itself without end, so it is not enforced');
    [node.shape, node.rules, node.kinds] = [{ type: 'unknown' }, [], Kind.Any];
  };
  aliases.forEach(cut);
  if (cyclic.size > 0) orderOf(cyclic, inPlaceOf).cyclic.forEach(cut);
}

function dropNeedlessExclusion(nodes: ReadonlySet<Node>): void {
  const areDisjoint = disjointness();
  for (const node of nodes) {
    const { shape } = node;
    if (shape.type !== 'union' || !shape.isExclusive) continue;
    const { members } = shape;
    // A list of thousands of constants is common, and has too many pairs to try.
    const values = members.flatMap((one) =>
      one.shape.type === 'literals' ? one.shape.values : undefined,
    );
    const mayOverlap = values.includes(undefined)
      ? members.some((one, index) =>
          members.slice(0, index).some((other) => !areDisjoint(other, one)),
        )
      : new Set(values).size < values.length;
    node.shape = { ...shape, isExclusive: mayOverlap };
  }
}

/** Under `not`, a schema that accepts too much would refuse valid data. Such a rule has to go. */
function dropUnsoundRules(nodes: ReadonlySet<Node>): void {
  const loose = leadingTo(nodes, (node) => node.isRelaxed || node.warnings.length > 0, childrenOf);
  const isLoose = (node: Node): boolean => loose.has(node);
  for (const node of loose) {
    const { shape } = node;
    if (shape.type === 'union' && shape.isExclusive && shape.members.some(isLoose)) {
      node.shape = { ...shape, isExclusive: false };
      node.warn('oneOf has a member that is not fully enforced, so a value may match several');
    }
    node.rules = node.rules.filter(({ negated = [], origin }) => {
      if (!negated.some(isLoose)) return true;
      const message = 'depends on a schema that is not fully enforced, so it is not enforced';
      node.warn(`${origin!.keyword} ${message}`, origin!.pointer);
      return false;
    });
  }
}

/** What no value can pass becomes `eg.never`, the one codec of that type which builders take. */
function collapseImpossible(nodes: ReadonlySet<Node>): void {
  const areDisjoint = disjointness();
  const isImpossible = ({ kinds }: Node): boolean => !(kinds & Kind.NotNull);
  for (const node of orderOf(nodes, inPlaceOf).order) {
    if (node.shape.type === 'union') {
      node.shape = {
        ...node.shape,
        members: node.shape.members.filter((one) => !isImpossible(one)),
      };
    }
    const { shape, rules } = node;
    const isEmpty =
      shape.type === 'union'
        ? shape.members.length === 0
        : shape.type === 'intersection'
          ? shape.members.some((a) => shape.members.some((b) => areDisjoint(a, b)))
          : shape.type === 'alias' && isImpossible(shape.target);
    if (!isEmpty) continue;
    node.kinds &= Kind.Null;
    if (shape.type !== 'alias' || rules.length > 0)
      [node.shape, node.rules] = [{ type: 'never' }, []];
  }
}

/** A member of an intersection that disagrees with another about a conversion becomes a check. */
function reconcileConversions(nodes: ReadonlySet<Node>): void {
  const converting = convertingAmong(nodes);
  const interferes = interference(converting);
  for (const node of converting) {
    if (node.shape.type !== 'intersection') continue;
    const { members } = node.shape;
    const kept = [members.find((member) => converting.has(member))!];
    for (const member of members.filter((one) => one !== kept[0])) {
      if (kept.some((other) => interferes(member, other) || interferes(other, member))) {
        node.rules.push({ name: 'matches', args: [member], inPlace: [member], readsContent: true });
      } else kept.push(member);
    }
    node.shape =
      kept.length > 1
        ? { type: 'intersection', members: members.filter((member) => kept.includes(member)) }
        : { type: 'alias', target: kept[0] };
  }
}

function showsTag(node: Node, key: string): boolean {
  const { shape } = unaliased(node);
  if (shape.type === 'intersection') return showsTag(shape.members[0], key);
  const field = shape.type === 'object' ? shape.fields.get(key) : undefined;
  return !!field?.isRequired && unaliased(field.node).shape.type === 'literals';
}

/** `eg.taggedUnion` throws unless it sees each tag. `eg.union` accepts the same values. */
function dropHiddenTags(nodes: ReadonlySet<Node>): void {
  for (const node of nodes) {
    const { shape } = node;
    if (shape.type !== 'union' || shape.tag === undefined) continue;
    if (shape.members.every((member) => showsTag(member, shape.tag!))) continue;
    node.shape = { ...shape, tag: undefined };
  }
}

/** `eg.extend` takes plain objects, and keeps their keys and rules. */
function dropUnusableBases(nodes: ReadonlySet<Node>): void {
  for (const node of nodes) {
    const { shape } = node;
    if (shape.type !== 'object' || shape.bases.length === 0) continue;
    const covered = new Set<string>();
    const bases = shape.bases.filter((base) => {
      const { shape: inherited, rules } = unaliased(base);
      if (base.kinds !== Kind.Object || inherited.type !== 'object') return false;
      if (inherited.rest || rules.length > 0 || (shape.rest && shape.rest.kinds !== 0))
        return false;
      const { size } = covered;
      for (const key of inherited.fields.keys()) covered.add(key);
      return covered.size > size;
    });
    node.shape = { ...shape, bases: bases.map(unaliased) };
  }
}

/** In a record, a rule on the names can be the codec of the keys, and so give them a type. */
function typeRecordKeys(nodes: ReadonlySet<Node>): void {
  for (const node of nodes) {
    const { shape } = node;
    const rule = node.rules.find(({ name }) => name === 'propertyNames');
    if (!rule || shape.type !== 'object' || shape.fields.size > 0 || shape.rest?.kinds === 0)
      continue;
    const [keys] = operandsOf(rule);
    const isText = ['string', 'literals'].includes(unaliased(keys).shape.type);
    if (!isText || keys.kinds !== Kind.String) continue;
    node.shape = { ...shape, keys };
    node.rules = node.rules.filter((other) => other !== rule);
  }
}

/** Makes the graph final, and gives every node that was in it. */
export function settle(roots: readonly Node[]): Set<Node> {
  const nodes = reachable(roots, childrenOf);
  for (const step of [
    breakLoops,
    dropUnusableBases,
    dropNeedlessExclusion,
    dropUnsoundRules,
    collapseImpossible,
    reconcileConversions,
    dropHiddenTags,
    typeRecordKeys,
    separateWire,
  ]) {
    step(nodes);
  }
  return nodes;
}
