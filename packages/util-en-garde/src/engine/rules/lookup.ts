// Finds the nodes that go through a part of a value.
import type { Path } from '../../issues/issue.js';
import { hasTrait } from '../facts.js';
import { childrenOf, type Link, type Node, Trait } from '../node.js';
import { read } from '../properties.js';
import { Direction, type Run } from '../run.js';
import type { Field } from '../shape.js';
import { outputKey } from './key-table.js';
import { chosenMembers } from './unions.js';

/** The containers that go through a value, behind wrappers, unions and intersections. */
export function containersOf(value: unknown, start: readonly Node[], run: Run): Node[] {
  const nodes = new Set(start);
  const containers: Node[] = [];
  for (const node of nodes) {
    const { shape } = node;
    let inner = childrenOf(shape, (link) => link === 'whole');
    if (shape.type === 'lazy') inner = [shape.resolve()];
    if (shape.type === 'union') inner = chosenMembers(value, node as Node<'union'>, run);
    if (inner.length === 0) containers.push(node);
    for (const child of inner) nodes.add(child);
  }
  return containers;
}

export function fieldsIn(nodes: readonly Node[]): Field[] {
  return nodes.flatMap(({ shape }) => (shape.type === 'object' ? shape.fields : []));
}

/** The nodes that make what a result has under a name. */
export function nodesAt(containers: readonly Node[], name: string, direction: Direction): Node[] {
  const isDeclared = (link: Link): boolean =>
    typeof link === 'object' ? outputKey(link, direction) === name : link === +name;
  return containers.flatMap(({ shape }) => {
    const declared = childrenOf(shape, isDeclared);
    return declared.length > 0 ? declared : childrenOf(shape, (link) => link === 'item');
  });
}

/** A path into a decoded value, with the keys that its fields have in the run's input. */
export function inputPath(path: Path, value: unknown, node: Node, run: Run): Path {
  if (run.direction !== Direction.Decode || !hasTrait(node, Trait.Converts)) return path;
  let nodes = [node];
  return path.map((key) => {
    const containers = containersOf(value, nodes, run.as(run.mode, Direction.Is));
    nodes = nodesAt(containers, String(key), Direction.Is);
    value = read(Object(value), String(key));
    return fieldsIn(containers).find((field) => field.key === key)?.wireKey ?? key;
  });
}
