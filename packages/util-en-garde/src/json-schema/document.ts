// The way from codecs to a document: describe, simplify, name, translate, assemble.
import type { Node } from '../engine/node.js';
import { Definitions, soleReference } from './definitions/definitions.js';
import { type Document, nameAt, nameDefinitions } from './definitions/names.js';
import { definitionsBehind, type Resolve } from './definitions/references.js';
import { simplify } from './definitions/simplify.js';
import { describe } from './describe.js';
import { hasOnly, type JsonSchema, mapValues, notesOf } from './schema.js';
import type { Scope } from './scope.js';
import { withDiscriminators } from './targets/discriminators.js';
import type { Target } from './targets/target.js';

export interface Settings extends Pick<Scope, 'side' | 'target' | 'loose' | 'isForTool'> {
  /** Whether its definitions may be put together with those of another document. */
  readonly isMerged: boolean;
}

export function openScope(
  { side, target, loose, isForTool }: Settings,
  keys: Scope['keys'] = new Map(),
): Scope {
  const definitions = new Definitions();
  return { side, target, loose, isForTool, path: '', definitions, keys, tags: new Set(), describe };
}

/** Changes the roots and the definitions alike. */
export function mapDocument(
  document: Document,
  change: (schema: JsonSchema) => JsonSchema,
): Document {
  const { roots, definitions } = document;
  return { ...document, roots: roots.map(change), definitions: mapValues(definitions, change) };
}

/** Reads the definitions of a document by their references. */
export function resolverOf(document: Document, { home }: Target): Resolve {
  return (reference) => {
    const name = nameAt(reference, home, document);
    return name === undefined ? undefined : document.definitions[name];
  };
}

/** Writes and names what the roots refer to. The result is in draft 2020-12 still. */
export function closeScope(
  scope: Scope,
  roots: readonly JsonSchema[],
  isMerged: boolean,
): Document {
  const { target, definitions, tags } = scope;
  const graph = simplify({ roots, definitions: definitions.write() });
  const document = nameDefinitions(graph, target.home, isMerged);
  if (target.dialect) return document;
  const resolve = resolverOf(document, target);
  return mapDocument(document, (schema) => withDiscriminators(schema, resolve, tags));
}

export function describeDocument(node: Node, settings: Settings): Document {
  const scope = openScope(settings);
  return closeScope(scope, [describe(node, scope)], settings.isMerged);
}

/** The result shares nothing with the codecs or with itself, so the caller may edit it. */
export function translate(document: Document, target: Target): Document {
  return mapDocument(document, (schema) =>
    JSON.parse(JSON.stringify(target.translate?.(schema) ?? schema)),
  );
}

/** Spells out a root that only refers to a definition, since tools look for its `type`. */
function withOpenRoot(document: Document, target: Target): Document {
  const resolve = resolverOf(document, target);
  let [root] = document.roots;
  for (let inner; (inner = resolve(soleReference(root)));) root = { ...inner, ...notesOf(root) };
  const needed = definitionsBehind(root, resolve);
  const entries = Object.entries(document.definitions).filter(([, schema]) => needed.has(schema));
  return { ...document, roots: [root], definitions: Object.fromEntries(entries) };
}

/** One schema with its definitions. A Schema Object cannot hold any, so OpenAPI gets `components`. */
export function assemble(document: Document, target: Target): JsonSchema {
  const { dialect, home } = target;
  const { roots, definitions } = translate(
    dialect ? withOpenRoot(document, target) : document,
    target,
  );
  const held = dialect
    ? { [home.slice(2, -1)]: definitions }
    : { components: { schemas: definitions } };
  return { ...(dialect && { $schema: dialect }), ...roots[0], ...(!hasOnly(definitions) && held) };
}
