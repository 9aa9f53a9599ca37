// The names that a codec declares at one level, whichever member of a union turns out to read them.
import { unknown } from '../builders/primitives.js';
import { call } from '../engine/callbacks.js';
import { profileOf } from '../engine/facts.js';
import { childrenOf, type Link, type Node } from '../engine/node.js';
import { nodeOf } from '../engine/node-of.js';
import { Direction } from '../engine/run.js';
import { Leaf, leafOf } from './leaves.js';
import { isNested } from './names.js';
import { isStrict, partsOf } from './wire.js';

export class Layout {
  /** The declared keys that hold a dot or a bracket, longest first. */
  readonly compoundKeys: string[] = [];
  /** Whether it reads names below its own. */
  readonly isGroup: boolean = false;
  /** Whether it reads keys that the data chose. */
  readonly hasEntries: boolean = false;
  /** Whether it reads a list. */
  readonly hasItems: boolean = false;
  /** Whether a single value is one thing that it reads, rather than an item of a list. */
  readonly hasSingle: boolean = false;
  /** Whether a value of only spaces is a value. */
  readonly keepsSpaces: boolean = false;
  /** Whether an undeclared name below it is no mistake, and can be left unread. */
  readonly ignoresOthers: boolean = true;
  /** Whether it takes whatever was submitted. */
  readonly isOpen: boolean;
  /** What `routeOf` remembers. */
  readonly routes = new Map<string, unknown>();
  readonly #parts: readonly Node[];
  /** A key's layout is made when it is first wanted, since a codec may be recursive. */
  readonly #declared = new Map<string, { readonly key: string; layout?: Layout }>();
  #rest: Layout | null | undefined;

  /** Without parts, it takes anything. */
  constructor(parts: readonly Node[] | undefined) {
    this.#parts = parts ?? [];
    const leaves = parts ? parts.map(leafOf) : [Leaf.Anything];
    this.isOpen = leaves.includes(Leaf.Anything) || leaves.includes(Leaf.List);
    this.hasSingle = leaves.some((leaf) => leaf !== undefined && leaf !== Leaf.Nothing);
    this.keepsSpaces = leaves.includes(Leaf.Anything) || leaves.includes(Leaf.String);
    this.isGroup = this.isOpen || leaves.includes(undefined);
    this.hasEntries = this.isOpen;
    this.ignoresOthers = !this.hasSingle;
    for (const node of this.#parts) {
      const { shape } = node;
      if (shape.type === 'array') this.hasItems = true;
      else if (restOf(node).length > 0) this.hasEntries = true;
      if (this.hasItems || isStrict(shape)) this.ignoresOthers = false;
      for (const key of keysOf(node)) this.#declared.set(key, { key });
    }
    this.compoundKeys = [...this.#declared.keys()].filter(isNested);
    this.compoundKeys.sort((a, b) => b.length - a.length);
  }

  get declaredKeys(): Iterable<string> {
    return this.#declared.keys();
  }

  declares(key: string): boolean {
    return this.#declared.has(key);
  }

  /** The codec's own copy of a key, which V8 compares by address. */
  asDeclared(key: string): string {
    return this.#declared.get(key)?.key ?? key;
  }

  /** The layout under a key, unless nothing reads that key. */
  at(key: string): Layout | undefined {
    const declared = this.#declared.get(key);
    if (!declared) return this.rest;
    return (declared.layout ??= layoutOfAll(
      this.#parts.flatMap((part) => nodesAt(part, key)),
      this.isOpen,
    ));
  }

  /** The layout of a list's items and a record's entries. */
  get rest(): Layout | undefined {
    if (this.#rest === undefined) {
      const nodes = this.#parts.flatMap(restOf);
      this.#rest = nodes.length > 0 || this.isOpen ? layoutOfAll(nodes, this.isOpen) : null;
    }
    return this.#rest ?? undefined;
  }
}

function keysOf({ shape }: Node): string[] {
  if (shape.type === 'object') return shape.fields.map(({ wireKey }) => wireKey);
  if (shape.type === 'array') return Object.keys(shape.items);
  const literals = shape.type === 'record' && profileOf(shape.key, Direction.Decode).literals;
  return literals ? literals.map(String) : [];
}

function restOf({ shape }: Node): Node[] {
  return childrenOf(shape, (link) => link === 'item');
}

function nodesAt(part: Node, key: string): Node[] {
  const isAt = (link: Link): boolean =>
    typeof link === 'object' ? link.wireKey === key : typeof link === 'number' && `${link}` === key;
  const declared = childrenOf(part.shape, isAt);
  return declared.length > 0 ? declared : restOf(part);
}

/** The layout of what no codec describes. */
export const OPEN: Layout = /* @__PURE__ */ new Layout(undefined);

const ids = /* @__PURE__ */ new WeakMap<Node, number>();
let lastId = 0;

function idOf(node: Node): number {
  if (!ids.has(node)) ids.set(node, ++lastId);
  return ids.get(node)!;
}

// One layout for each set of parts. Otherwise every new path into a recursive codec would add one.
const shared = /* @__PURE__ */ new WeakMap<Node, Map<string, Layout>>();

function layoutOfAll(nodes: readonly Node[], isOpen: boolean): Layout {
  const parts = partsOf(nodes);
  if (parts.length === 0) return OPEN;
  // A definition that still cannot be read throws its own error.
  for (const { shape } of parts) if (shape.type === 'lazy') call(shape.resolve);
  const key = `${parts.map(idOf).join()} ${isOpen}`;
  const layouts = shared.get(parts[0]) ?? new Map<string, Layout>();
  if (!layouts.has(key)) layouts.set(key, new Layout(isOpen ? [...parts, nodeOf(unknown)] : parts));
  shared.set(parts[0], layouts);
  return layouts.get(key)!;
}

export function layoutOf(node: Node): Layout {
  return layoutOfAll([node], false);
}
