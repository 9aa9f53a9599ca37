// A viewer is whatever may get to see the value at one place in a document.
import { profileOf } from '../../engine/facts.js';
import { Kind } from '../../engine/kinds.js';
import { childrenOf, type Node } from '../../engine/node.js';
import { type Discriminant, unionPlanOf } from '../../engine/rules/discriminant.js';
import { takesEveryKey } from '../../engine/rules/records.js';
import { Direction } from '../../engine/run.js';
import type { Path } from '../../issues/issue.js';
import { Want, wantOf } from './leaves.js';
import { wireChildren } from './reach.js';

/** A viewer with no codec for the value: it only hands the value on, or a user's code sees it. */
export type Viewer = Node | 'passes' | 'sees';

/** A key, an index, or `undefined` for the keys that no object declares. */
export type Place = string | number | undefined;

/** What an object has under the key that a union tells its members by. */
export interface Tag {
  readonly key: string;
  readonly value: unknown;
}

// It has to be the one that the engine goes by, which never runs the members that it rules out.
function discriminantOf(node: Node): Discriminant | undefined {
  if (node.shape.type !== 'union') return undefined;
  return unionPlanOf(node as Node<'union'>, Direction.Decode).discriminant;
}

function runningChildren(node: Node, tag: Tag | undefined): readonly Node[] {
  const { shape } = node;
  const discriminant = discriminantOf(node);
  if (!tag || discriminant?.key !== tag.key) return wireChildren(shape);
  return (discriminant.members.get(tag.value) ?? discriminant.untagged).map(
    (member) => member.node,
  );
}

/** The viewers of the value at one place inside the array or object that `node` views. */
export function viewersAt(start: Node, place: Place, tag?: Tag): Viewer[] {
  // Members may share a codec, and a definition may begin with itself.
  const known = new Map<Node, Viewer[]>();
  const of = (node: Node): Viewer[] => {
    if (!known.has(node)) {
      known.set(node, []);
      known.set(node, [
        ...new Set(viewersIn(node, place, () => runningChildren(node, tag).map(of))),
      ]);
    }
    return known.get(node)!;
  };
  return of(start);
}

function viewersIn({ shape }: Node, place: Place, ofChildren: () => Viewer[][]): Viewer[] {
  const isIndex = typeof place === 'number';
  switch (shape.type) {
    case 'kind':
    case 'guard':
      return shape.kinds & (isIndex ? Kind.Array : Kind.Object) ? ['sees'] : [];
    case 'foreign':
      return ['sees'];
    case 'literal':
    case 'collection':
      return [];
    case 'object': {
      const others = typeof shape.unknownKeys === 'string' ? 'passes' : shape.unknownKeys;
      return isIndex ? [] : [shape.fields.find(({ wireKey }) => wireKey === place)?.node ?? others];
    }
    case 'record':
      return isIndex ? [] : takesEveryKey(shape.key) ? [shape.item] : [shape.item, 'passes'];
    case 'array':
      return isIndex ? [shape.items[place] ?? shape.rest ?? 'passes'] : [];
    case 'intersection': {
      // A member that declares a key and keeps it decides its value, whatever the others hand on.
      const members = ofChildren();
      const isDeclared = members.some(
        (viewers, index) => !viewers.includes('passes') && !viewOf(shape.members[index]).mayReplace,
      );
      return members.flat().filter((viewer) => !isDeclared || viewer !== 'passes');
    }
    case 'check':
    case 'normalize':
    case 'convert':
    case 'pipe':
      return ofChildren()
        .flat()
        .map((viewer) => (viewer === 'passes' ? 'sees' : viewer));
    case 'union':
    case 'lazy':
    case 'recover':
    case 'annotated':
      return ofChildren().flat();
  }
}

/** What the codecs behind a node's wrappers, unions and intersections make of its own value. */
export interface View {
  wants: Want;
  /** The kinds that a codec which wants no source text might accept. */
  otherKinds: Kind;
  /** The keys that its objects declare. */
  readonly keys: string[];
  /** The length of its longest tuple. */
  length: number;
  /** Whether it may give some other value in place of the one that it was given. */
  mayReplace: boolean;
  /** That of its outermost tagged union. */
  discriminant?: Discriminant | undefined;
}

export function viewOf(start: Node): View {
  const view: View = {
    wants: Want.Nothing,
    otherKinds: Kind.None,
    keys: [],
    length: 0,
    mayReplace: false,
  };
  const nodes = new Set([start]);
  for (const node of nodes) {
    const { shape } = node;
    const isWrapper =
      shape.type === 'lazy' || childrenOf(shape, (link) => link === 'whole').length > 0;
    if (isWrapper) {
      view.mayReplace ||= 'from' in shape || shape.type === 'recover' || shape.type === 'normalize';
      view.discriminant ??= discriminantOf(node);
      for (const child of wireChildren(shape)) nodes.add(child);
    } else if (wantOf(shape)) {
      view.wants |= wantOf(shape);
    } else {
      const { kinds, keys = [] } = profileOf(node, Direction.Decode);
      view.otherKinds |= shape.type === 'foreign' ? Kind.All : kinds;
      for (const key of keys) view.keys.push(key);
      if (shape.type === 'array') view.length = Math.max(view.length, shape.items.length);
    }
  }
  return view;
}

/** The keys that any object codec declares for the value at a path. */
export function declaredKeys(root: Node, path: Path): string[] {
  let nodes = [root];
  for (const place of path) {
    const viewers = new Set(nodes.flatMap((node) => viewersAt(node, place)));
    nodes = [...viewers].filter((viewer) => typeof viewer !== 'string');
  }
  return nodes.flatMap((node) => viewOf(node).keys);
}
