import { hashOf } from '../../issues/fingerprint.js';
import type { JsonSchema } from '../schema.js';
import type { Written } from './definitions.js';
import { mapReferences, stepsOf, toToken } from './references.js';
import { type Graph, reach } from './simplify.js';

/** Schemas whose references are final, and their definitions by name. */
export interface Document {
  readonly roots: readonly JsonSchema[];
  readonly definitions: Readonly<Record<string, JsonSchema>>;
  /** The names that users chose. */
  readonly ids: ReadonlySet<string | undefined>;
}

/** OpenAPI allows only these characters in a name, and they need no escape in a reference. */
export function isPlainName(name: string): boolean {
  return /^[\w.-]+$/.test(name);
}

/** A space becomes `_`, and another character that OpenAPI does not allow, its code in hexadecimal. */
export function toPlainName(name: string): string {
  const spell = (other: string): string => `_${other.codePointAt(0)!.toString(16)}`;
  return name.replaceAll(' ', '_').replace(/[^\w.-]/gu, spell) || '_';
}

function isFitHint(hint = ''): boolean {
  return isPlainName(hint) && /^[A-Za-z].{0,99}$/.test(hint) && hint !== 'lazy';
}

/** The same for a definition in whatever document it stands. */
function hashOfDefinition(reference: string, { definitions }: Graph): string {
  const reached = reach([reference], definitions);
  const places = new Map(reached.map((each, index) => [each, String(index)]));
  const schemas = reached.map((each) =>
    mapReferences(definitions.get(each)!.schema, (inner) => places.get(inner) ?? inner),
  );
  return hashOf(JSON.stringify(schemas));
}

/**
 * Gives each definition its name, under `home`. Where the definitions of several documents
 * are to be `merged`, one with no name of its own is called after its content, lest it replace another.
 */
export function nameDefinitions(graph: Graph, home: string, merged: boolean): Document {
  const ids = new Set(Array.from(graph.definitions.values(), ({ id }) => id));
  const taken = new Set(ids);
  const invent = (reference: string, { hint, isDerived }: Written): string => {
    let base = isFitHint(hint) ? hint! : 'Schema';
    if (merged && (isDerived || base !== hint)) base += `_${hashOfDefinition(reference, graph)}`;
    let name = base;
    for (let count = 2; taken.has(name); count++) name = `${base}${count}`;
    taken.add(name);
    return name;
  };
  const names = new Map<string, string>();
  for (const [reference, definition] of graph.definitions) {
    names.set(reference, definition.id ?? invent(reference, definition));
  }
  const finish = (schema: JsonSchema): JsonSchema =>
    mapReferences(schema, (reference) =>
      names.has(reference) ? home + toToken(names.get(reference)!) : reference,
    );
  const entries = Array.from(graph.definitions, ([reference, { schema }]) => [
    names.get(reference),
    finish(schema),
  ]);
  return { roots: graph.roots.map(finish), definitions: Object.fromEntries(entries), ids };
}

/** The name of the definition that a final reference points to, if it is in the document. */
export function nameAt(
  reference: string | undefined,
  home: string,
  { definitions }: Document,
): string | undefined {
  const name = reference?.startsWith(home) ? stepsOf(reference).at(-1)! : undefined;
  return name !== undefined && Object.hasOwn(definitions, name) ? name : undefined;
}
