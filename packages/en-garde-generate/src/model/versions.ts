// One schema may need several codecs: for a response, for a request, and for a check to consult.
import { leadingTo, reachable } from './graphs.js';
import {
  type Argument,
  childrenOf,
  convertingAmong,
  type Field,
  mapRule,
  mapShape,
  Node,
  type Replace,
} from './node.js';

/** Copies, of the nodes that differ, those that `start` asks for and those that they lead to. */
function copyNodes(
  differing: ReadonlySet<Node>,
  suffix: string,
  start: (copyOf: Replace) => void,
): Node[] {
  const copies = new Map<Node, Node>();
  function copyOf(node: Node): Node {
    if (!differing.has(node)) return node;
    if (!copies.has(node)) {
      const copy = new Node(node.pointer, node.kinds);
      copy.version = { of: node, suffix };
      copy.warnings = [...node.warnings];
      copies.set(node, copy);
    }
    return copies.get(node)!;
  }
  start(copyOf);
  for (const [node, copy] of copies) {
    copy.shape = mapShape(node.shape, copyOf);
    copy.rules = node.rules.map((rule) => mapRule(rule, copyOf));
  }
  return [...copies.values()];
}

const hasField = ({ shape }: Node, test: (field: Field) => boolean): boolean =>
  shape.type === 'object' && [...shape.fields.values()].some(test);

/** Makes optional the required fields that belong to the other direction. */
function relax(node: Node, other: Field['onlyIn']): void {
  const { shape } = node;
  if (shape.type !== 'object' || !hasField(node, ({ onlyIn }) => onlyIn === other)) return;
  const fields = new Map(shape.fields);
  for (const [key, field] of fields) {
    if (field.onlyIn === other) fields.set(key, { ...field, isRequired: false });
  }
  node.shape = { ...shape, fields };
  node.isRelaxed = true;
}

/**
 * In OpenAPI a required `readOnly` property is required only in a response, and a `writeOnly` one
 * only in a request. The nodes become those of responses, and requests get their own.
 */
export function separateDirections(roots: readonly Node[], requests: readonly Node[]): void {
  const isDirected = (node: Node): boolean => hasField(node, ({ onlyIn }) => !!onlyIn);
  const differing = leadingTo(reachable(roots, childrenOf), isDirected, childrenOf);
  const copies = copyNodes(differing, 'Request', (copyOf) => {
    for (const request of requests) request.shape = mapShape(request.shape, copyOf);
  });
  for (const copy of copies) relax(copy, 'response');
  for (const node of differing) relax(node, 'request');
}

/** Gives checks codecs that convert nothing, and so judge a value as it is on the wire. */
export function separateWire(nodes: ReadonlySet<Node>): void {
  const copies = copyNodes(convertingAmong(nodes), 'Wire', (copyOf) => {
    for (const node of nodes) {
      node.rules = node.rules.map((rule) => (rule.keepsConversions ? rule : mapRule(rule, copyOf)));
    }
  });
  for (const copy of copies) {
    if (copy.shape.type === 'date') copy.shape = { type: 'string' };
    if (copy.shape.type !== 'bigint') continue;
    copy.shape = { type: 'integer' };
    // A large number has been rounded there, so its bounds must be too.
    const rounded = (argument: Argument): Argument =>
      typeof argument === 'bigint' ? Number(argument) : argument;
    copy.rules = copy.rules.map((rule) => ({ ...rule, args: rule.args!.map(rounded) }));
  }
}
