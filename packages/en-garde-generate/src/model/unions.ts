import { Kind } from '../document/kinds.js';
import type { Schema } from '../document/schema.js';
import { conjunctionOf, soleTarget } from './conjunction.js';
import type { Task } from './context.js';
import { taggedShape, untaggedNodes } from './discriminators.js';
import { kindsOfNodes, Node, type Shape } from './node.js';

/** `Pet` lists `Cat`, which inherits from `Pet`. For a `Cat`, the choice is already made. */
function isChosen({ schemas }: Task, owner: Schema, members: readonly Schema[]): boolean {
  return members.some(
    (member) =>
      schemas.includes(soleTarget([member]) ?? member) && conjunctionOf([member]).includes(owner),
  );
}

function unionNode(task: Task, owner: Schema, all: Schema[], isExclusive: boolean): Node {
  const { node, context } = task;
  // A name is used as it is, with its `null`. Otherwise `null` is the whole node's to accept.
  const nodeOf = (member: Schema): Node =>
    context.nodeFor([member], soleTarget([member]) ? node.kinds : node.kinds & Kind.NotNull);
  const isPossible = (member: Schema): boolean =>
    (context.kindsOf([member]) & node.kinds & Kind.NotNull) !== 0;
  const members = all.filter(isPossible);
  // The others are left out, but may have something to warn of.
  for (const member of all) if (!isPossible(member)) context.nodeFor([member]);

  const unionOf = (shape: Shape, kinds = node.kinds & Kind.NotNull): Node =>
    new Node(owner.pointer, kinds, shape);
  if (!owner.keywords.discriminator) {
    return unionOf({ type: 'union', members: members.map(nodeOf), isExclusive });
  }
  // A discriminator chooses among objects, and leaves the other members as they are.
  const canBe = (kinds: number): Schema[] =>
    members.filter((one) => context.kindsOf([one]) & node.kinds & kinds);
  const tagged = taggedShape(task, owner, canBe(Kind.Object));
  if (!tagged) return unionOf({ type: 'union', members: members.map(nodeOf) });
  const untagged = untaggedNodes(task, owner, canBe(Kind.Object));
  const others = canBe(Kind.NotNull & ~Kind.Object).map((one) =>
    context.nodeFor([one], node.kinds & Kind.NotNull & ~Kind.Object),
  );
  const groups = [untagged, others]
    .filter(({ length }) => length > 0)
    .map((members) => unionOf({ type: 'union', members, isExclusive }, kindsOfNodes(members)));
  if (groups.length === 0) return unionOf(tagged);
  return unionOf({ type: 'union', members: [unionOf(tagged, Kind.Object), ...groups] });
}

/** A node for each `anyOf` and `oneOf` that applies to the value. */
export function unionNodes(task: Task): Node[] {
  return task.schemas.flatMap((owner) =>
    (['anyOf', 'oneOf'] as const).flatMap((keyword) => {
      const members = owner.keywords[keyword];
      if (!members || isChosen(task, owner, members)) return [];
      return unionNode(task, owner, members, keyword === 'oneOf');
    }),
  );
}
