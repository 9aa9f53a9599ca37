// Compiling gives a node a private copy of all that is inside it, whose runners are generated.
// Code that is shared between codecs would meet more layouts of objects than V8 keeps track of.
import { identity } from 'io-ts';
import { hasTrait, reachable } from '../facts.js';
import { mapChildren, Node, Trait } from '../node.js';
import { withoutNotes } from '../rules/annotations.js';
import { Direction, type Runner } from '../run.js';
import { compileArray } from './arrays.js';
import { anyOf, isTestedInPlace } from './conditions.js';
import { compileObject } from './objects.js';
import { compileRecord } from './records.js';
import { type Job, Source, unlessForbidden } from './source.js';
import { compileUnion } from './unions.js';
import {
  compileAs,
  compileChecks,
  compileConvert,
  compileIntersection,
  compileLazy,
} from './wrappers.js';

const DIRECTIONS = [Direction.Decode, Direction.Is, Direction.Encode];

/** From now on, whoever runs the node gets generated code: made `atOnce`, or when first needed. */
export function compileRoot(root: Node, atOnce: boolean): void {
  root.heat = -1;
  if (!isWorthCopying(root)) return;
  const { nodes } = reachable(root);
  const copies = new Map<Node, Node>();
  const generated = new Map<Node, Runner[]>();

  const copyOf = (node: Node): Node => {
    if (!nodes.has(node) || !isWorthCopying(node)) return node;
    if (!copies.has(node)) {
      const copy = new Node(mapChildren(node.shape, copyOf), node.codec);
      copies.set(node, copy);
      generated.set(copy, []);
      install(copy, (direction) => compile(copy, direction));
    }
    return copies.get(node)!;
  };
  const compile = (node: Node, direction: Direction): Runner => {
    if (direction === Direction.Encode && !hasTrait(node, Trait.Encodes)) return identity;
    const interpret = node.shape.family.runners[direction];
    const known = generated.get(node);
    if (!known) return interpret;
    const job = { node, direction, compile: (other: Node, way = direction) => compile(other, way) };
    return (known[direction] ??= unlessForbidden(() => generate(job)) ?? interpret);
  };

  const copy = copyOf(root);
  const enter = (direction: Direction): Runner =>
    unlessForbidden(() => guard(root, copy, compile(copy, direction), direction, nodes)) ??
    root.shape.family.runners[direction];
  install(root, enter);
  if (!atOnce) return;
  root.runners = DIRECTIONS.map(enter);
  for (const node of nodes) for (const direction of DIRECTIONS) compile(copyOf(node), direction);
}

function isWorthCopying(node: Node): boolean {
  return node.shape.family.mapChildren !== undefined && !isTestedInPlace(node);
}

/** Gives a node runners that are made when they are first called. */
function install(node: Node, make: (direction: Direction) => Runner): void {
  const runners: Runner[] = DIRECTIONS.map(
    (direction) => (value, _, run, place) =>
      (runners[direction] = make(direction))(value, node, run, place),
  );
  node.runners = runners;
  node.heat = -1;
}

/** Leaves all to the interpreter while `Object.prototype` has gained a key that the code reads. */
function guard(
  root: Node,
  copy: Node,
  runner: Runner,
  direction: Direction,
  nodes: Set<Node>,
): Runner {
  const source = new Source();
  const fields = [...nodes].flatMap(({ shape }) => (shape.type === 'object' ? shape.fields : []));
  const keys = new Set(fields.flatMap(({ key, wireKey }) => [key, wireKey]));
  // V8 folds these tests away.
  const tests = [...keys]
    .filter((key) => !(key in Object.prototype))
    .map((key) => `ObjectPrototype[${source.literal(key)}] !== undefined`);
  const interpret = source.refer(root.shape.family.runners[direction]);
  return source.finish(
    `return isPolluted() ? ${interpret}(value, node, run, place) : ${source.refer(runner)}(value, ${source.refer(copy)}, run, place);`,
    `function isPolluted() { return ${anyOf(tests)}; }`,
  );
}

/** One small function for one node. The other families gain little: their children are compiled. */
function generate(job: Job<any>): Runner | undefined {
  const node: Node = job.node;
  switch (node.shape.type) {
    case 'object':
      return compileObject(job);
    case 'record':
      return compileRecord(job);
    case 'array':
      return compileArray(job);
    case 'union':
      return compileUnion(job);
    case 'intersection':
      return compileIntersection(job);
    case 'lazy':
      return compileLazy(job);
    case 'convert':
      return compileConvert(job);
    case 'check':
      return compileChecks(job);
    default:
      return withoutNotes(node) === node ? undefined : compileAs(job, withoutNotes(node));
  }
}
