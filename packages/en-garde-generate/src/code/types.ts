import {
  type ArrayShape,
  type Leaf,
  type Node,
  type ObjectShape,
  unaliased,
} from '../model/node.js';
import { block, fitsOnLine, indent } from './layout.js';
import type { Library } from './library.js';
import type { Plan } from './plan.js';
import { acceptsAbsence, addsNull, isAnything } from './presence.js';
import { docComment, literal, typeKey } from './text.js';

export type Side = 'decoded' | 'encoded';

const LEAVES: Partial<Record<Leaf, Record<Side, string[]>>> = {
  date: { decoded: ['Date'], encoded: ['string'] },
  integer: { decoded: ['number'], encoded: ['number'] },
  safeInteger: { decoded: ['number'], encoded: ['number'] },
  bigint: { decoded: ['bigint'], encoded: ['bigint', 'number'] },
};

/** A type as the members of a union, so that it gets brackets only where it needs them. */
type Members = string[];

function joined(members: Members): string {
  const distinct = [...new Set(members)];
  const line = distinct.join(' | ') || 'never';
  if (fitsOnLine(line) || line.includes('\n') || distinct.length < 4) return line;
  return `\n${indent(distinct.map((member) => `| ${member}`).join('\n'))}`;
}

const bracketed = (members: Members): string =>
  members.length > 1 || members[0]?.includes(' & ') ? `(${joined(members)})` : joined(members);

/** `before` and then a type, which may begin on the next line. */
export const spaced = (before: string, type: string): string =>
  before + (type.startsWith('\n') ? '' : ' ') + type;

/** Writes out the type that TypeScript would infer for a node's codec. */
export class TypeWriter {
  constructor(
    private readonly plan: Plan,
    private readonly library: Library,
    private readonly side: Side,
    /** The name of this side's type, for each declaration that has one. */
    private readonly nameOf: (node: Node) => string | undefined,
  ) {}

  definition(node: Node): string {
    return joined(this.#inline(node));
  }

  readonly #mention = (node: Node): Members => {
    const codec = this.plan.declared.get(node);
    if (codec === undefined) return this.#inline(node);
    const infer = this.side === 'decoded' ? 'TypeFromCodec' : 'OutputFromCodec';
    return [this.nameOf(node) ?? `${this.library.use(infer)}<typeof ${codec}>`];
  };

  #inline(node: Node): Members {
    const members = node.shape.type === 'never' ? [] : this.#structure(node);
    return addsNull(node) ? [...members, 'null'] : members;
  }

  #structure({ shape }: Node): Members {
    switch (shape.type) {
      case 'alias':
        return this.#mention(shape.target);
      case 'literals':
        return shape.values.map(literal);
      case 'array':
        return [this.#array(shape)];
      case 'object':
        return [this.#object(shape)];
      case 'union':
        return shape.members.flatMap(this.#mention);
      case 'intersection':
        return [shape.members.map((member) => bracketed(this.#mention(member))).join(' & ')];
      default:
        return LEAVES[shape.type]?.[this.side] ?? [shape.type];
    }
  }

  #slot(node: Node, isRequired: boolean): Members {
    if (isAnything(node)) return isRequired ? ['{}', 'null'] : ['unknown'];
    const members = this.#mention(node);
    if (!isRequired) return [...members, 'undefined'];
    return acceptsAbsence(node) ? [`${bracketed(members)} & ({} | null)`] : members;
  }

  #array({ prefix, required, rest }: ArrayShape): string {
    const others = `${bracketed(this.#mention(rest))}[]`;
    if (prefix.length === 0) return others;
    const items = prefix.map((item, index) => joined(this.#slot(item, index < required)));
    return `[${[...items, ...(rest.kinds === 0 ? [] : [`...${others}`])].join(', ')}]`;
  }

  #object({ fields, keys, rest }: ObjectShape): string {
    const isClosed = rest?.kinds === 0;
    const isListed = keys && unaliased(keys).shape.type === 'literals';
    const index = isListed ? `[key in ${joined(this.#mention(keys))}]?:` : '[key: string]:';
    const record = `{ ${spaced(index, rest ? joined(this.#mention(rest)) : 'unknown')} }`;
    if (fields.size === 0 && !isClosed) return record;
    const entries = [...fields].map(([key, field]) => {
      const { node, isRequired } = field;
      const doc = this.side === 'decoded' ? docComment(field) : '';
      const label = `${typeKey(key)}${isRequired ? '' : '?'}:`;
      return doc + spaced(label, joined(this.#slot(node, isRequired)));
    });
    const declared = block('{', entries, '}', ';');
    return rest && !isClosed ? `${declared} & ${record}` : declared;
  }
}
