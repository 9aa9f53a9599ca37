// A viewer is whatever may get to see the value at one place in a document.
import { possibleKinds } from '../../engine/analysis.js';
import { findDiscriminant } from '../../engine/discriminant.js';
import { Kind, kindOf } from '../../engine/kinds.js';
import type { Node } from '../../engine/node.js';
import { Direction } from '../../engine/run.js';
import type { ShapeOf } from '../../engine/shape.js';
import type { Path } from '../../issues/issue.js';
import { Want, wantOf } from './leaves.js';
import { takesEveryKey, wireChildren } from './reach.js';

/** A viewer with no codec for the value: it only hands the value on, or a user's code sees it. */
export type Viewer = Node | 'passes' | 'sees';

/** A key, an index, or `undefined` for the keys that no object declares. */
export type Place = string | number | undefined;

/** What an object has under the key that a union tells its members by. */
export interface Tag {
  readonly key: string;
  readonly value: unknown;
}

export type Discriminant = NonNullable<ReturnType<typeof findDiscriminant<{ node: Node }>>>;

const discriminants = /* @__PURE__ */ new WeakMap<object, Discriminant | undefined>();

// It has to be the one that the engine goes by, which never runs the members that it rules out.
function discriminantOf(shape: ShapeOf<'union'>): Discriminant | undefined {
  if (!discriminants.has(shape)) {
    const candidates = shape.members
      .filter((node) => possibleKinds(node, Direction.Decode) & Kind.Object)
      .map((node) => ({ node }));
    discriminants.set(shape, findDiscriminant(candidates, Direction.Decode, shape.tag));
  }
  return discriminants.get(shape);
}

function runningChildren({ shape }: Node, tag: Tag | undefined): readonly Node[] {
  const discriminant = shape.type === 'union' ? discriminantOf(shape) : undefined;
  if (!tag || discriminant?.key !== tag.key) return wireChildren(shape);
  return (discriminant.members.get(tag.value) ?? discriminant.untagged).map(({ node }) => node);
}

/** The viewers of the value at one place inside the array or object that `node` views. */
export function viewersAt(node: Node, place: Place, tag?: Tag, open = new Set<Node>()): Viewer[] {
  const { shape } = node;
  const isIndex = typeof place === 'number';
  const ofChildren = (): Viewer[][] => {
    // A definition may begin with itself.
    if (open.has(node)) return [];
    open.add(node);
    const found = runningChildren(node, tag).map((child) => viewersAt(child, place, tag, open));
    open.delete(node);
    return found;
  };

  switch (shape.type) {
    case 'kind':
    case 'guard':
      return shape.kinds & (isIndex ? Kind.Array : Kind.Object) ? ['sees'] : [];
    case 'foreign':
      return ['sees'];
    case 'literal':
    case 'collection':
      return [];
    case 'object':
      return isIndex ? [] : [shape.fields.find(({ key }) => key === place)?.node ?? 'passes'];
    case 'record':
      return isIndex ? [] : takesEveryKey(shape) ? [shape.item] : [shape.item, 'passes'];
    case 'array':
      return isIndex ? [shape.item] : [];
    case 'tuple':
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
    case 'convert':
    case 'pipe':
      return ofChildren()
        .flat()
        .map((viewer) => (viewer === 'passes' ? 'sees' : viewer));
    case 'union':
    case 'exact':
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
  for (const { shape } of nodes) {
    switch (shape.type) {
      case 'kind':
      case 'guard':
        if (wantOf(shape)) view.wants |= wantOf(shape);
        else view.otherKinds |= shape.kinds;
        break;
      case 'literal':
        view.otherKinds |= kindOf(shape.value);
        break;
      case 'foreign':
        view.otherKinds = Kind.All;
        break;
      case 'object':
      case 'record':
      case 'collection':
        view.otherKinds |= Kind.Object;
        if (shape.type === 'object') for (const { key } of shape.fields) view.keys.push(key);
        break;
      case 'array':
      case 'tuple':
        view.otherKinds |= Kind.Array;
        if (shape.type === 'tuple') view.length = Math.max(view.length, shape.items.length);
        break;
      case 'union':
      case 'intersection':
      case 'exact':
      case 'lazy':
      case 'pipe':
      case 'convert':
      case 'check':
      case 'recover':
      case 'annotated':
        view.mayReplace ||= 'from' in shape || shape.type === 'recover';
        if (shape.type === 'union') view.discriminant ??= discriminantOf(shape);
        for (const child of wireChildren(shape)) nodes.add(child);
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
