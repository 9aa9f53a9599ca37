import { commonValues } from '../document/json.js';
import { Kind } from '../document/kinds.js';
import { type ArrayShape, type Node, type ObjectShape, unaliased } from './node.js';

type Relation = (a: Node, b: Node) => boolean;

/** Remembers a relation's answers. A pair that is met inside itself adds nothing: it is false. */
function overPairs(holds: (a: Node, b: Node, recur: Relation) => boolean): Relation {
  const answers = new Map<Node, Map<Node, boolean>>();
  return function relation(a, b) {
    const known = answers.get(a) ?? answers.set(a, new Map()).get(a)!;
    if (!known.has(b)) known.set(b, false).set(b, holds(a, b, relation));
    return known.get(b)!;
  };
}

const valueAt = ({ fields, rest }: ObjectShape, key: string): Node | undefined =>
  fields.get(key)?.node ?? rest;

const itemAt = ({ prefix, rest }: ArrayShape, index: number): Node => prefix[index] ?? rest;

/**
 * Makes a test of whether no value but `null` can pass both nodes. If it says no, one still
 * might not.
 */
export function disjointness(): Relation {
  return overPairs((first, second, areDisjoint) => {
    if (!(first.kinds & second.kinds & Kind.NotNull)) return true;
    const excludes = (a: Node, b: Node | undefined): boolean =>
      b !== undefined && !(a.kinds & b.kinds & Kind.Null) && areDisjoint(a, b);

    function rulesOut({ shape }: Node, other: Node): boolean {
      const theirs = other.shape;
      switch (shape.type) {
        case 'alias':
          return areDisjoint(shape.target, other);
        case 'union':
          return shape.members.every((member) => areDisjoint(member, other));
        case 'intersection':
          return shape.members.some((member) => areDisjoint(member, other));
        case 'literals':
          return (
            theirs.type === 'literals' && commonValues(shape.values, theirs.values).length === 0
          );
        case 'object':
          if (theirs.type !== 'object') return false;
          return [...shape.fields].some(
            ([key, { node, isRequired }]) => isRequired && excludes(node, valueAt(theirs, key)),
          );
        case 'array':
          if (theirs.type !== 'array') return false;
          return shape.prefix.some(
            (item, i) => i < shape.required && excludes(item, itemAt(theirs, i)),
          );
        default:
          return false;
      }
    }
    return rulesOut(first, second) || rulesOut(second, first);
  });
}

/**
 * Makes a test of whether the first node may convert a part that the second wants as it was.
 * Their intersection would then decode to a value that is not of its own type.
 */
export function interference(converting: ReadonlySet<Node>): Relation {
  return overPairs((first, second, interferes) => {
    if (!converting.has(first) || !(first.kinds & second.kinds & Kind.NotNull)) return false;
    // Where a node converts, such rules are given the wire value.
    if (!converting.has(second) && second.rules.some((rule) => rule.readsContent)) return true;
    const [ours, theirs] = [unaliased(first).shape, second.shape];
    if (theirs.type === 'unknown') return false;
    if (theirs.type === 'alias') return interferes(first, theirs.target);
    if ('members' in theirs) return theirs.members.some((member) => interferes(first, member));
    if ('members' in ours) return ours.members.some((member) => interferes(member, second));
    const both = (a?: Node, b?: Node): boolean => !!a && !!b && interferes(a, b);
    if (ours.type === 'object' && theirs.type === 'object') {
      const keys = [...ours.fields.keys(), ...theirs.fields.keys()];
      const atKey = (key: string): boolean => both(valueAt(ours, key), valueAt(theirs, key));
      return keys.some(atKey) || both(ours.rest, theirs.rest);
    }
    if (ours.type === 'array' && theirs.type === 'array') {
      const length = Math.max(ours.prefix.length, theirs.prefix.length) + 1;
      return Array.from({ length }).some((_, i) => both(itemAt(ours, i), itemAt(theirs, i)));
    }
    return ours.type !== theirs.type;
  });
}
