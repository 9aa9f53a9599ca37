// What each codec with nothing inside it takes of a submission.
import { Kind } from '../engine/kinds.js';
import type { Node } from '../engine/node.js';
import { kindShape } from '../engine/rules/leaves.js';
import type { Shape, ShapeOf } from '../engine/shape.js';
import { Want, wantOf } from '../json/exact/leaves.js';

export const enum Leaf {
  /** `null`, `undefined` or `never`, which no text spells. */
  Nothing,
  String,
  /** The text of a date, which loses the spaces around it. */
  DateText,
  Number,
  BigInt,
  Boolean,
  Upload,
  JsonNumber,
  JsonValue,
  /** A list of whatever was submitted. */
  List,
  /** Whatever was submitted, for a codec that does not say what it wants. */
  Anything,
  /** A Date. `onWire` gives it a conversion, so no reader meets one. */
  Date,
  /** Text cannot carry it. */
  Impossible,
}

/** The wire side of a date. It is told from other strings by its identity. */
export const DATE_TEXT: Shape = /* @__PURE__ */ kindShape(Kind.String);

/** `undefined` for a shape that has children. */
export function leafOf({ shape, codec }: Node): Leaf | undefined {
  switch (shape.type) {
    case 'foreign':
      return Leaf.Anything;
    case 'literal':
      if (typeof shape.value === 'string') return Leaf.String;
      return typeof shape.value === 'number' ? Leaf.Number : Leaf.Boolean;
    case 'kind':
      return shape === DATE_TEXT ? Leaf.DateText : leafOfKinds(shape.kinds);
    case 'guard':
      return leafOfGuard(shape, codec.name);
    default:
      return undefined;
  }
}

function leafOfKinds(kinds: Kind): Leaf {
  switch (kinds & ~(Kind.Null | Kind.Undefined)) {
    case Kind.None:
      return Leaf.Nothing;
    case Kind.String:
      return Leaf.String;
    case Kind.Number:
      return Leaf.Number;
    case Kind.BigInt:
      return Leaf.BigInt;
    case Kind.Boolean:
      return Leaf.Boolean;
    case Kind.Array:
      return Leaf.List;
    default:
      return kinds & (Kind.String | Kind.Object) ? Leaf.Anything : Leaf.Impossible;
  }
}

/** A guard's test has no side effect, so samples can show which objects it takes. */
function leafOfGuard(shape: ShapeOf<'guard'>, name: string): Leaf {
  const want = wantOf(shape);
  if (want === Want.NumberText) return Leaf.JsonNumber;
  if (want === Want.ValueText) return Leaf.JsonValue;
  if (!(shape.kinds & Kind.Object)) return leafOfKinds(shape.kinds);
  if (shape.test({})) return Leaf.Anything;
  if (shape.test(new Date(0))) return Leaf.Date;
  // By name, since a framework may bring a File class of its own.
  return /^instanceof (File|Blob)$/.test(name) || takesFile(shape) ? Leaf.Upload : Leaf.Impossible;
}

function takesFile({ test }: ShapeOf<'guard'>): boolean {
  return typeof File === 'function' && !!test(new File([], ''));
}
