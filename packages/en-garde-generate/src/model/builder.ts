import type { Document } from '../document/document.js';
import { Kind, type Kinds } from '../document/kinds.js';
import type { Schema } from '../document/schema.js';
import type { GenerateOptions } from '../options.js';
import { conjunctionOf, isBlank, outlineOf, soleTarget } from './conjunction.js';
import type { Context } from './context.js';
import { familyShape, heirsOf } from './discriminators.js';
import { Node } from './node.js';
import { PossibleKinds } from './possible-kinds.js';
import { fillNode } from './values.js';

/**
 * Turns schemas into nodes. All the schemas that apply to a value make one node together, so
 * `allOf` and a `$ref` with rules beside it need no codec of their own.
 */
export class Builder implements Context {
  /** Every node made from schemas, in order, also those that nothing came to use. */
  readonly nodes = new Map<string, Node>();
  /** The schemas with a name that were asked for or referred to. */
  readonly reached = new Set<Schema>();
  readonly #names: Map<Schema, string>;
  readonly #kinds = new PossibleKinds();
  readonly #heirs = new Map<Schema, Schema[]>();
  readonly #references = new Map<Schema, Schema>();
  readonly #implied = new Map<string, Schema>();
  readonly #work: (() => void)[] = [];

  constructor(
    private readonly document: Document,
    readonly options: GenerateOptions,
  ) {
    this.#names = new Map(document.named.map((place) => [document.schemas.at(place), place.key]));
  }

  /** Fills in the nodes that were asked for, and those that they ask for. */
  finish(): void {
    for (const fill of this.#work) fill();
    this.#work.length = 0;
  }

  nodeFor(schemas: readonly Schema[], within: Kinds = Kind.Any): Node {
    const distinct = [...new Set(schemas)].filter((one) => this.#names.has(one) || !isBlank(one));
    const kinds = within & this.kindsOf(distinct);
    const key = `${kinds}:${distinct.map(({ id }) => id).join()}`;
    return this.#once(key, distinct[0]?.pointer ?? '#', kinds, (node) => {
      if (this.#refer(node, distinct) || this.#chooseHeir(node, distinct)) return;
      this.#spellOut(node, distinct);
    });
  }

  operandFor(schema: Schema, kinds: Kinds): Node {
    return this.nodeFor([schema], soleTarget([schema]) ? Kind.Any : kinds);
  }

  baseFor(schema: Schema): Node {
    if (this.#heirsOf(schema).length === 0) return this.nodeFor([schema]);
    const kinds = this.kindsOf([schema]) & Kind.Object;
    return this.#once(`base:${schema.id}`, schema.pointer, kinds, (node) => {
      node.version = { of: this.nodeFor([schema]), suffix: 'Base' };
      this.#spellOut(node, [schema]);
    });
  }

  kindsOf(schemas: readonly Schema[]): Kinds {
    return this.#kinds.of(schemas);
  }

  // The same schema each time, or a recursive document would make new nodes for ever.
  implied(value: unknown, pointer: string): Schema {
    const key = pointer + JSON.stringify(value);
    if (!this.#implied.has(key))
      this.#implied.set(key, this.document.schemas.implied(value, pointer));
    return this.#implied.get(key)!;
  }

  referenceTo(target: Schema): Schema {
    if (!this.#references.has(target)) {
      const blank = this.document.schemas.implied(true, target.pointer);
      this.#references.set(target, { ...blank, references: () => [target] });
    }
    return this.#references.get(target)!;
  }

  nameOf(schema: Schema): string | undefined {
    return this.#names.get(schema);
  }

  #once(key: string, pointer: string, kinds: Kinds, fill: (node: Node) => void): Node {
    const known = this.nodes.get(key);
    if (known) return known;
    const node = new Node(pointer, kinds);
    this.nodes.set(key, node);
    this.#work.push(() => fill(node));
    return node;
  }

  #note(node: Node, schemas: readonly Schema[]): void {
    for (const schema of schemas) {
      node.warnings.push(...schema.warnings);
      if (!this.#names.has(schema) || this.reached.has(schema)) continue;
      this.reached.add(schema);
      this.nodeFor([schema]);
    }
  }

  /** Uses another schema's node, if these say the same, or only add `null`. */
  #refer(node: Node, schemas: readonly Schema[]): boolean {
    const target = soleTarget(schemas);
    if (!target) return false;
    const kinds = this.kindsOf([target]);
    if (kinds !== node.kinds && (kinds | Kind.Null) !== node.kinds) return false;
    node.shape = { type: 'alias', target: this.nodeFor([target]) };
    this.#note(node, outlineOf(schemas).written);
    return true;
  }

  #chooseHeir(node: Node, [parent, other]: readonly Schema[]): boolean {
    if (!parent || other || this.#heirsOf(parent).length === 0) return false;
    if (node.kinds !== this.kindsOf([parent]) || (node.kinds & Kind.NotNull) !== Kind.Object)
      return false;
    const shape = familyShape(parent, this.#heirsOf(parent), this);
    if (shape) node.shape = shape;
    else node.warn('the discriminator does not tell the heirs apart, so it is not enforced');
    this.#note(node, [parent]);
    return shape !== undefined;
  }

  #spellOut(node: Node, own: readonly Schema[]): void {
    const schemas = conjunctionOf(own);
    this.#note(node, schemas);
    fillNode({ node, schemas, targets: outlineOf(own).targets, context: this });
  }

  #heirsOf(schema: Schema): Schema[] {
    if (!schema.keywords.discriminator) return [];
    if (!this.#heirs.has(schema)) this.#heirs.set(schema, heirsOf(schema, [...this.#names.keys()]));
    return this.#heirs.get(schema)!;
  }
}
