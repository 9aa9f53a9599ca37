// A viewer is whatever may get to see the value at one place in a document.
import { Kind, kindOf } from '../../engine/kinds.js';
import type { Node } from '../../engine/node.js';
import { Want, wantOf } from './leaves.js';
import { takesEveryKey, wireChildren } from './reach.js';

/** A viewer with no codec for the value: it only hands the value on, or a user's code sees it. */
export type Viewer = Node | 'passes' | 'sees';

/** A key, an index, or `undefined` for the keys that no object declares. */
export type Place = string | number | undefined;

/** The viewers of the value at one place inside the array or object that `node` views. */
export function viewersAt(node: Node, place: Place, open = new Set<Node>()): Viewer[] {
  const { shape } = node;
  const isIndex = typeof place === 'number';
  const ofChildren = (): Viewer[][] => {
    // A definition may begin with itself.
    if (open.has(node)) return [];
    open.add(node);
    const found = wireChildren(shape).map((child) => viewersAt(child, place, open));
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
      // The member that declares a key decides its value, whatever the others hand on.
      const members = ofChildren();
      const isDeclared = members.some((viewers) => !viewers.includes('passes'));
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
}

export function viewOf(start: Node): View {
  const view: View = { wants: Want.Nothing, otherKinds: Kind.None, keys: [], length: 0 };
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
        for (const child of wireChildren(shape)) nodes.add(child);
    }
  }
  return view;
}
