import type { Exports } from './code/exports.js';
import type { Document } from './document/document.js';
import type { Selection } from './model/model.js';

/** The schemas and operations that `only` asks for, by the document's name for them or by ours. */
export function select(document: Document, exports: Exports, only: readonly string[]): Selection {
  const unmatched = new Set(only);
  const wanted = new Set<string | undefined>(only);
  function isWanted(...names: (string | undefined)[]): boolean {
    for (const name of names) unmatched.delete(name!);
    return names.some((name) => wanted.has(name));
  }
  const keys = new Set<string | undefined>([
    ...document.named.map(({ key }) => key),
    ...document.operations.map(({ id }) => id),
  ]);
  // One schema's export may be spelled as another's key, and then the key counts.
  const ours = (name: string | undefined): string | undefined =>
    keys.has(name) ? undefined : name;
  const named = document.named.filter((place) =>
    isWanted(place.key, place.pointer, ours(exports.schemas.get(place))),
  );
  const operations = document.operations.filter((operation) =>
    isWanted(operation.id, ours(exports.operations.get(operation))),
  );
  if (unmatched.size === 0) return { named, operations };
  const names = [...unmatched].map((name) => JSON.stringify(name)).join(' or ');
  throw new RangeError(`The document has no schema or operation id ${names}`);
}
