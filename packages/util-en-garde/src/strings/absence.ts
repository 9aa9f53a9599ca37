// What a codec is given when nothing, or only empty values, were submitted for it.
import { call } from '../engine/callbacks.js';
import { Kind } from '../engine/kinds.js';
import type { Node } from '../engine/node.js';
import { Direction } from '../engine/run.js';
import { type Layout, layoutOf } from './layout.js';
import { Leaf, leafOf } from './leaves.js';
import { Unreadable } from './scalars.js';
import { type Single, singleBehind } from './singles.js';
import { isEmpty, Slot } from './slot.js';

/** Of the members of a union, the first of these wins. */
const enum Absent {
  Optional,
  Default,
  Null,
  /** An empty list, or an object that needs no value. */
  Empty,
  Missing,
}

const known = /* @__PURE__ */ new WeakMap<Node, Absent>();

function absenceOf(node: Node): Absent {
  if (!known.has(node)) {
    // A codec that needs itself cannot do without a value.
    known.set(node, Absent.Missing);
    known.set(node, findAbsence(node));
  }
  return known.get(node)!;
}

function emptyUnless(required: readonly Node[]): Absent {
  return required.some((node) => absenceOf(node) === Absent.Missing)
    ? Absent.Missing
    : Absent.Empty;
}

function findAbsence(node: Node): Absent {
  const { shape } = node;
  switch (shape.type) {
    case 'object':
      return emptyUnless(shape.fields.flatMap((field) => (field.isOptional ? [] : field.node)));
    case 'array':
      return emptyUnless(shape.items);
    case 'record':
      return Absent.Empty;
    case 'union':
      return Math.min(Absent.Missing, ...shape.members.map(absenceOf));
    case 'intersection':
      return Math.max(...shape.members.map(absenceOf));
    case 'recover':
      if (shape.when === 'missing') return Absent.Default;
      if (shape.when === 'null') return absenceOf(shape.inner);
      return absenceOf(shape.inner) === Absent.Missing ? Absent.Optional : absenceOf(shape.inner);
    case 'kind':
      if (shape.kinds & Kind.Undefined) return Absent.Optional;
      return shape.kinds & Kind.Null ? Absent.Null : Absent.Missing;
    default: {
      const front = call(() => shape.family.front?.(shape, Direction.Decode));
      if (front) return absenceOf(front);
      return leafOf(node) === Leaf.List ? Absent.Empty : Absent.Missing;
    }
  }
}

/** Stands for an item or an entry that is left out. */
export const GAP: unique symbol = Symbol('gap');

/** Decides, for one child of a container, between its slot and what its absence means. */
export class Presence {
  readonly #layout: Layout;
  readonly #absent: Absent;
  readonly #single: Single | undefined;

  constructor(node: Node, isOptional = false) {
    this.#layout = layoutOf(node);
    this.#single = singleBehind(node);
    this.#absent = isOptional ? Absent.Optional : absenceOf(node);
  }

  get hasDefault(): boolean {
    return this.#absent === Absent.Default;
  }

  get isRequired(): boolean {
    return this.#absent === Absent.Missing;
  }

  /** What a declared key is given, where `undefined` leaves it out. */
  ofField(slot: Slot | undefined): Slot | null | undefined {
    if (slot && !slot.isBlank(this.#layout)) return slot;
    if (this.#absent <= Absent.Default) return undefined;
    if (this.#absent === Absent.Null) return null;
    // A required group whose fields were left empty has its issues at those fields.
    if (slot?.children && this.#layout.isGroup) return slot;
    return this.#absent === Absent.Empty ? new Slot() : undefined;
  }

  /** The same, but with a usual value read already, which spares the engine a copy of the object. */
  readField(slot: Slot | undefined): unknown {
    return this.read(slot?.text) ?? this.ofField(slot);
  }

  /** What text spells for a codec of one value, if that is all there is to say about it. */
  read(text: unknown): unknown {
    const single = this.#single;
    if (!single || typeof text !== 'string' || isEmpty(text, single.keepsSpaces)) return undefined;
    const value = single.read(text);
    return value instanceof Unreadable ? undefined : value;
  }

  /** What an item of a list or an entry of a record is given. */
  ofEntry(slot: Slot): Slot | null | undefined | typeof GAP {
    const given = this.ofField(slot);
    return given === slot || given === null || this.hasDefault ? given : GAP;
  }
}
