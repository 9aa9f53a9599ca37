import type { Kinds } from '../document/kinds.js';
import type { Warning } from '../document/warning.js';
import { leadingTo } from './graphs.js';

export type Literal = string | number | boolean;

export interface Described {
  readonly description: string;
  readonly isDeprecated?: boolean;
}

export interface Field extends Described {
  readonly node: Node;
  readonly isRequired: boolean;
  readonly onlyIn: 'request' | 'response' | undefined;
}

export interface ObjectShape {
  readonly type: 'object';
  readonly fields: ReadonlyMap<string, Field>;
  /** For the keys that are not fields. Without it they may hold anything. */
  readonly rest: Node | undefined;
  /** What a key must be, in an object without fields. */
  readonly keys?: Node | undefined;
  /** Objects that this one inherits from. `fields` is whole without them. */
  readonly bases: readonly Node[];
}

export interface ArrayShape {
  readonly type: 'array';
  readonly prefix: readonly Node[];
  /** How many items of the prefix must be there. */
  readonly required: number;
  readonly rest: Node;
}

export interface UnionShape {
  readonly type: 'union';
  readonly members: readonly Node[];
  /** The key that tells the members apart. */
  readonly tag?: string | undefined;
  /** Whether a value that two members accept is refused. */
  readonly isExclusive?: boolean;
}

export type Leaf =
  | 'unknown'
  | 'never'
  | 'undefined'
  | 'boolean'
  | 'string'
  | 'date'
  | 'number'
  | 'integer'
  | 'safeInteger'
  | 'bigint';

/** The structure of a node's values, `null` aside. */
export type Shape =
  | { readonly type: Leaf }
  | { readonly type: 'literals'; readonly values: readonly Literal[] }
  | { readonly type: 'alias'; readonly target: Node }
  | { readonly type: 'intersection'; readonly members: readonly Node[] }
  | ObjectShape
  | ArrayShape
  | UnionShape;

export type Argument =
  | Node
  | RegExp
  | Literal
  | bigint
  | null
  | readonly Argument[]
  | { readonly [key: string]: Argument };

/** A check: the name of a function of the library or of the generated module, and its arguments. */
export interface Rule {
  readonly name: string;
  /** Without them, the function is the check itself. */
  readonly args?: readonly Argument[];
  /** Whether a conversion inside the value could change its verdict. */
  readonly readsContent?: boolean;
  /** Whether its nodes refuse what they cannot convert. Otherwise they convert nothing. */
  readonly keepsConversions?: boolean;
  /** Those of its nodes that judge the value itself, and not a part of it. */
  readonly inPlace?: readonly Node[];
  /** Nodes for which accepting too much would make the rule refuse valid data. */
  readonly negated?: readonly Node[];
  /** The keyword that it enforces, for a warning if it has to go. */
  readonly origin?: { readonly pointer: string; readonly keyword: string };
}

/** One codec to write. Nodes form a graph, which has a cycle where the document has. */
export class Node {
  /** Whether it accepts more than its schema does, with no warning to say so. */
  isRelaxed = false;
  /** What to call it, after the node that it is a version of, if it has to have a name. */
  version: { readonly of: Node; readonly suffix: string } | undefined;
  warnings: Warning[] = [];

  constructor(
    readonly pointer: string,
    /** No value of another kind is accepted, and `null` is if it is among them. */
    public kinds: Kinds,
    public shape: Shape = { type: 'unknown' },
    public rules: Rule[] = [],
  ) {}

  warn(message: string, pointer = this.pointer): void {
    this.warnings.push({ pointer, message });
  }
}

export function kindsOfNodes(nodes: readonly Node[]): Kinds {
  return nodes.reduce((kinds, node) => kinds | node.kinds, 0);
}

export type Replace = (node: Node) => Node;

export function mapShape(shape: Shape, replace: Replace): Shape {
  switch (shape.type) {
    case 'alias':
      return { ...shape, target: replace(shape.target) };
    case 'union':
    case 'intersection':
      return { ...shape, members: shape.members.map(replace) };
    case 'array':
      return { ...shape, prefix: shape.prefix.map(replace), rest: replace(shape.rest) };
    case 'object': {
      const bases = shape.bases.map(replace);
      const fields = new Map<string, Field>();
      for (const [key, field] of shape.fields) {
        fields.set(key, { ...field, node: replace(field.node) });
      }
      return {
        ...shape,
        bases,
        fields,
        keys: shape.keys && replace(shape.keys),
        rest: shape.rest && replace(shape.rest),
      };
    }
    default:
      return shape;
  }
}

function mapArgument(argument: Argument, replace: Replace): Argument {
  if (argument instanceof Node) return replace(argument);
  if (typeof argument !== 'object' || !argument || argument instanceof RegExp) return argument;
  if (Array.isArray(argument)) return argument.map((item) => mapArgument(item, replace));
  const entries = Object.entries(argument);
  return Object.fromEntries(entries.map(([key, item]) => [key, mapArgument(item, replace)]));
}

export function mapRule(rule: Rule, replace: Replace): Rule {
  const { args, inPlace, negated } = rule;
  return {
    ...rule,
    ...(args && { args: args.map((argument) => mapArgument(argument, replace)) }),
    ...(inPlace && { inPlace: inPlace.map(replace) }),
    ...(negated && { negated: negated.map(replace) }),
  };
}

/** The nodes that a value is built from. */
export function partsOf({ shape }: Node): readonly Node[] {
  switch (shape.type) {
    case 'alias':
      return [shape.target];
    case 'union':
    case 'intersection':
      return shape.members;
    case 'array':
      return [...shape.prefix, shape.rest];
    case 'object': {
      const parts = [...shape.bases];
      for (const { node } of shape.fields.values()) parts.push(node);
      for (const part of [shape.keys, shape.rest]) if (part) parts.push(part);
      return parts;
    }
    default:
      return [];
  }
}

/** The nodes that a rule only asks for a verdict. */
export function operandsOf({ args = [] }: Rule): Node[] {
  const found: Node[] = [];
  mapArgument(args, (node) => (found.push(node), node));
  return found;
}

export function childrenOf(node: Node): readonly Node[] {
  const parts = partsOf(node);
  return node.rules.length === 0 ? parts : [...parts, ...node.rules.flatMap(operandsOf)];
}

/** The nodes whose decoded value may differ from the wire's. */
export function convertingAmong(nodes: Iterable<Node>): Set<Node> {
  return leadingTo(nodes, ({ shape }) => shape.type === 'date' || shape.type === 'bigint', partsOf);
}

/** The node at the end of a chain of aliases. */
export function unaliased(node: Node): Node {
  while (node.shape.type === 'alias') node = node.shape.target;
  return node;
}
