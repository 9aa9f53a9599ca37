import { quote } from '../../issues/text.js';
import { hasOnly, type JsonSchema, notesOf, partsOf } from '../schema.js';
import { soleReference, type Written } from './definitions.js';
import { mapReferences, referencesIn } from './references.js';

/** Some schemas, and the definitions that they refer to, by their provisional references. */
export interface Graph {
  readonly roots: readonly JsonSchema[];
  readonly definitions: ReadonlyMap<string, Written>;
}

/** The definitions that some references lead to, nearest first, without passing `barred`. */
export function reach(
  references: readonly string[],
  definitions: Graph['definitions'],
  barred?: string,
): string[] {
  const isOpen = (reference: string): boolean => definitions.has(reference) && reference !== barred;
  const reached = new Set(references.filter(isOpen));
  for (const reference of reached) {
    for (const next of referencesIn(definitions.get(reference)!.schema)) {
      if (isOpen(next)) reached.add(next);
    }
  }
  return [...reached];
}

const APPLIES_IN_PLACE = /^(allOf|anyOf|oneOf|not|if|then|else|dependentSchemas)$/;

/** A validator never returns from a definition that applies itself to the very same value. */
function refuseLoops({ definitions }: Graph): void {
  const isFinished = new Map<string, boolean>();
  const visit = (reference: string): void => {
    const definition = definitions.get(reference);
    if (!definition || isFinished.get(reference)) return;
    if (isFinished.has(reference)) {
      const name = quote(definition.id ?? definition.hint ?? 'a definition');
      throw new TypeError(
        `Cannot describe ${name} in JSON Schema: it refers to itself outside any property or item, so a validator would never finish`,
      );
    }
    isFinished.set(reference, false);
    for (const { $ref } of partsOf(definition.schema, APPLIES_IN_PLACE)) visit($ref);
    isFinished.set(reference, true);
  };
  for (const reference of definitions.keys()) visit(reference);
}

function redirect({ roots, definitions }: Graph, change: (reference: string) => string): Graph {
  const entries = Array.from(definitions, ([reference, definition]): [string, Written] => [
    reference,
    { ...definition, schema: mapReferences(definition.schema, change) },
  ]);
  return { roots: roots.map((root) => mapReferences(root, change)), definitions: new Map(entries) };
}

/** `eg.lazy(() => User)` needs no definition beside the one of `User`. */
function withoutAliases(graph: Graph): Graph {
  const follow = (reference: string): string => {
    const definition = graph.definitions.get(reference);
    if (!definition || definition.id !== undefined) return reference;
    const { schema } = definition;
    return hasOnly(schema, '$ref') && graph.definitions.has(schema.$ref)
      ? follow(schema.$ref)
      : reference;
  };
  return redirect(graph, follow);
}

/** An id on a recursive codec names the recursion itself, whose inner `self` has no id. */
function withRecursionsAdopted({ roots, definitions }: Graph): Graph {
  const adopters = new Map<string, string>();
  const result = new Map(definitions);
  for (const [reference, { id, schema }] of definitions) {
    const inner = id !== undefined && soleReference(schema);
    const adopted = inner && !adopters.has(inner) && definitions.get(inner);
    if (!adopted || adopted.id !== undefined) continue;
    // Its notes must not reach a place that uses the codec without them.
    const isShared =
      !hasOnly(schema, '$ref') &&
      reach(roots.flatMap(referencesIn), definitions, reference).includes(inner);
    if (isShared) continue;
    adopters.set(inner, reference);
    result.set(reference, { id, schema: { ...adopted.schema, ...notesOf(schema) } });
  }
  return redirect(
    { roots, definitions: result },
    (reference) => adopters.get(reference) ?? reference,
  );
}

/** Leaves only the definitions that are needed, each once. */
export function simplify(graph: Graph): Graph {
  refuseLoops(graph);
  const { roots, definitions } = withRecursionsAdopted(withoutAliases(graph));
  const needed = new Set(reach(roots.flatMap(referencesIn), definitions));
  return { roots, definitions: new Map([...definitions].filter(([key]) => needed.has(key))) };
}
