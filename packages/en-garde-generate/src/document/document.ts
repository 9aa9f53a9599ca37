import { dialectOf } from './dialect.js';
import { type Operation, Operations } from './operations.js';
import { Place } from './place.js';
import { References, schemasWithin } from './references.js';
import { Schemas } from './schemas.js';
import { requireTree } from './tree.js';
import type { Warning } from './warning.js';

export interface Document {
  /** The schemas that have a name: components, definitions, and a JSON Schema's root. */
  readonly named: readonly Place[];
  readonly operations: readonly Operation[];
  readonly schemas: Schemas;
  /** Those about the document as a whole. */
  readonly warnings: readonly Warning[];
}

export function readDocument(value: unknown): Document {
  const root = new Place(value);
  const warnings: Warning[] = [];
  const dialect = dialectOf(root, warnings);
  requireTree(value);
  const references = new References(root, dialect);
  const operations = dialect.openApi ? new Operations(references, dialect).of(root, warnings) : [];
  const holder =
    dialect.openApi === 2 ? root.at('definitions') : root.at('components').at('schemas');
  const named = new Set(dialect.openApi ? holder.children() : [root]);

  if (dialect.idKeyword) {
    const bodies = operations.flatMap(({ request, responses }) => [request, ...responses]);
    const outermost = new Set([...named, ...bodies.flatMap((body) => body?.schemas ?? [])]);
    const all = new Set([...outermost].flatMap((place) => schemasWithin(place)));
    for (const place of all) {
      references.register(place);
      const { parent } = place;
      const isDefinition = parent && ['$defs', 'definitions'].includes(parent.key);
      // A property may be called `definitions` too, and then it is a schema itself.
      if (isDefinition && !all.has(parent)) named.add(place);
    }
  }
  const schemas = new Schemas(root, dialect, references);
  return { named: [...named], operations, schemas, warnings };
}
