import type { Document } from '../document/document.js';
import type { Operation } from '../document/operations.js';
import type { Place } from '../document/place.js';
import { camelCase, isIdentifier, Names, pascalCase } from './names.js';

/** The public names of a whole document. They do not depend on which part of it is written. */
export interface Exports {
  readonly schemas: ReadonlyMap<Place, string>;
  /** What comes before `Responses` and `RequestBody`. */
  readonly operations: ReadonlyMap<Operation, string>;
  /** For whatever else needs a name. */
  readonly names: Names;
}

/** Those that need no change go first, so that `Pet` keeps its name beside `pet`. */
function claimAll<T>(
  wishes: readonly (readonly [item: T, written: string | undefined, wanted: string])[],
  claim: (wanted: string) => string,
): Map<T, string> {
  const exact = wishes.filter(([, written, wanted]) => written === wanted);
  const others = wishes.filter(([, written, wanted]) => written !== wanted);
  return new Map([...exact, ...others].map(([item, , wanted]) => [item, claim(wanted)]));
}

function schemaWish(
  place: Place,
  rootName: string | undefined,
): [Place, string | undefined, string] {
  if (place.parent) return [place, place.key, pascalCase(place.key)];
  if (rootName === undefined) return [place, undefined, pascalCase(place.text('title') ?? '')];
  const name = isIdentifier(rootName) ? rootName : pascalCase(rootName);
  return [place, name, name];
}

function operationWish(operation: Operation): [Operation, string | undefined, string] {
  const { id, method, path } = operation;
  const name = camelCase(id ?? '') || camelCase(`${method} ${path.replaceAll('{', ' by ')}`);
  return [operation, id, name];
}

export function exportsOf(document: Document, rootName: string | undefined): Exports {
  const names = new Names();
  const schemas = claimAll(
    document.named.map((place) => schemaWish(place, rootName)),
    (wanted) => names.claim(wanted),
  );
  const operations = claimAll(document.operations.map(operationWish), (wanted) =>
    names.claim(wanted, ['Responses', 'RequestBody']),
  );
  return { schemas, operations, names };
}
