import type { Kinds } from '../document/kinds.js';
import type { Schema } from '../document/schema.js';
import type { GenerateOptions } from '../options.js';
import type { Node } from './node.js';

/** What each family of keywords needs from the whole. A node that it gets may not be filled yet. */
export interface Context {
  readonly options: GenerateOptions;
  /** The node for a value that satisfies all these schemas, and is of one of these kinds. */
  nodeFor(schemas: readonly Schema[], kinds?: Kinds): Node;
  /** The node for a rule to ask about a value that is known to be of one of these kinds. */
  operandFor(schema: Schema, kinds: Kinds): Node;
  /** The node that the heirs of a schema extend. */
  baseFor(schema: Schema): Node;
  kindsOf(schemas: readonly Schema[]): Kinds;
  /** A schema that the document implies at a pointer, and does not spell out. */
  implied(value: unknown, pointer: string): Schema;
  /** A schema that only refers to this one. */
  referenceTo(schema: Schema): Schema;
  /** The key of a schema that has a name. */
  nameOf(schema: Schema): string | undefined;
}

/** The work on one node. */
export interface Task {
  readonly node: Node;
  /** Every schema that applies to its value. */
  readonly schemas: readonly Schema[];
  /** Those among them that were referred to by name. */
  readonly targets: readonly Schema[];
  readonly context: Context;
}
