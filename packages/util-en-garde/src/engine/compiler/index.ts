// Compiling gives a node a private copy of all that is inside it, whose runners are generated.
// Code that is shared between codecs would meet more layouts of objects than V8 keeps track of.
import { identity } from 'io-ts';
import { hasTrait, reachable } from '../facts.js';
import { mapChildren, Node, Trait } from '../node.js';
import { handOn } from '../rules/conversions.js';
import { intersectionPlanOf } from '../rules/intersections.js';
import type { KeyTable } from '../rules/key-table.js';
import { fieldsIn } from '../rules/lookup.js';
import { Direction, type Runner } from '../run.js';
import { anyOf, isTestedInPlace } from './conditions.js';
import { writeArray, writeRecord } from './lists.js';
import { writeObject } from './objects.js';
import { unlessForbidden } from './source.js';
import { writeUnion } from './unions.js';
import { writeChecks, writeConvert } from './wrappers.js';
import { Writer } from './writer.js';

const DIRECTIONS = [Direction.Decode, Direction.Is, Direction.Encode];

/** From now on, whoever runs the node gets generated code: made `atOnce`, or when first needed. */
export function compileRoot(root: Node, atOnce: boolean): void {
  root.heat = -1;
  if (!isWorthCopying(root)) return;
  const { nodes } = reachable(root);
  const copies = new Map<Node, Node>();
  const generated = new Map<Node, Runner[]>();

  const privateCopy = (node: Node): Node => {
    if (!nodes.has(node) || !isWorthCopying(node)) return node;
    if (!copies.has(node)) {
      const copy = new Node(mapChildren(node.shape, privateCopy), node.codec, node.original);
      copies.set(node, copy);
      if (!isIrregular(node)) generated.set(copy, []);
      install(copy, (direction) => compile(copy, direction));
    }
    return copies.get(node)!;
  };
  const generate = (node: Node, direction: Direction, write = bodyOf): Runner | undefined =>
    unlessForbidden(() => {
      const code = new Writer(node, direction, (child) => compile(child, direction));
      const body = write(code);
      return body ? code.finish(body) : undefined;
    });
  const compile = (node: Node, direction: Direction): Runner => {
    if (direction === Direction.Encode && !hasTrait(node, Trait.Encodes)) return identity;
    const known = generated.get(node);
    const interpreted = node.shape.family.runners[direction];
    return known ? (known[direction] ??= generate(node, direction) ?? interpreted) : interpreted;
  };
  const guardedBody = (code: Writer): string =>
    `if (${isPolluted(code, nodes)}) return ${code.interpret(root)};
    ${(generated.has(code.node) && bodyOf(code)) || `return ${code.interpret()};`}`;
  const enter = (direction: Direction): Runner =>
    generate(privateCopy(root), direction, guardedBody) ?? root.shape.family.runners[direction];

  install(root, enter);
  if (!atOnce) return;
  root.runners = DIRECTIONS.map(enter);
  for (const node of nodes)
    for (const direction of DIRECTIONS) compile(privateCopy(node), direction);
}

function isWorthCopying(node: Node): boolean {
  return node.shape.family.mapChildren !== undefined && !isTestedInPlace(node);
}

/** Objects that hardly ever share a key order are read sooner by the interpreter's scan. */
function isIrregular({ shape, plans }: Node): boolean {
  const tables = shape.type === 'object' ? (plans as KeyTable[] | undefined) : undefined;
  return !!tables?.some(({ disorder, list }) => disorder > 8 * list.length + 100);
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

/** Holds while `Object.prototype` has gained a key that the code reads. V8 folds the test away. */
function isPolluted(code: Writer, nodes: Set<Node>): string {
  const tests = [...new Set(fieldsIn([...nodes]).flatMap(({ key, wireKey }) => [key, wireKey]))]
    .filter((key) => !(key in Object.prototype))
    .map((key) => `ObjectPrototype[${code.literal(key)}] !== undefined`);
  return `${code.declare(`() => ${anyOf(tests)}`)}()`;
}

/** The body of one node's runner. The other families would gain little: their children are compiled. */
function bodyOf(code: Writer<any>): string | undefined {
  const { node, direction }: Writer = code;
  const { shape } = node;
  if ('inner' in shape && shape.family.runners[direction] === handOn)
    return `return ${code.run(shape.inner, 'value')};`;
  switch (shape.type) {
    case 'object':
      return writeObject(code, code.node);
    case 'intersection': {
      const { object } = intersectionPlanOf(code.node, direction);
      return object && writeObject(code, object);
    }
    case 'record':
      return writeRecord(code);
    case 'array':
      return writeArray(code);
    case 'union':
      return writeUnion(code);
    case 'convert':
      return writeConvert(code);
    case 'check':
      return writeChecks(code);
    default:
      return undefined;
  }
}
