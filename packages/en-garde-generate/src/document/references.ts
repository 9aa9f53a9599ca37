import type { Dialect } from './dialect.js';
import { isObject } from './json.js';
import type { Place } from './place.js';

const HOLDS_SCHEMAS_BY_KEY = [
  '$defs',
  'definitions',
  'properties',
  'patternProperties',
  'dependentSchemas',
  'dependencies',
];

const HOLDS_SCHEMAS = [
  'allOf',
  'anyOf',
  'oneOf',
  'not',
  'if',
  'then',
  'else',
  'items',
  'prefixItems',
  'additionalItems',
  'unevaluatedItems',
  'contains',
  'additionalProperties',
  'unevaluatedProperties',
  'propertyNames',
  'contentSchema',
];

/** A schema and all the schemas that are written inside it, in the document's order. */
export function schemasWithin(place: Place, found: Place[] = []): Place[] {
  found.push(place);
  for (const key of isObject(place.value) ? Object.keys(place.value) : []) {
    const isByKey = HOLDS_SCHEMAS_BY_KEY.includes(key);
    if (!isByKey && !HOLDS_SCHEMAS.includes(key)) continue;
    const holder = place.at(key);
    const children = isByKey || Array.isArray(holder.value) ? holder.children() : [holder];
    for (const child of children) schemasWithin(child, found);
  }
  return found;
}

/** A schema with an address, or the whole document. A `#fragment` is counted from one. */
interface Resource {
  readonly uri: string;
  readonly place: Place;
  readonly anchors: Map<string, Place>;
}

function resolveUri(reference: string, base: string): string {
  return URL.canParse(reference, base) ? new URL(reference, base).href : reference;
}

function splitFragment(reference: string): [address: string, fragment: string] {
  const at = reference.indexOf('#');
  return at < 0 ? [reference, ''] : [reference.slice(0, at), reference.slice(at + 1)];
}

/** A fragment as it should be written, then as many documents write it: with a bare `%`. */
function spellingsOf(fragment: string): string[] {
  try {
    return [decodeURIComponent(fragment), fragment];
  } catch {
    return [fragment];
  }
}

function find({ place, anchors }: Resource, fragment: string): Place | undefined {
  if (fragment !== '' && !fragment.startsWith('/')) return anchors.get(fragment);
  const keys = fragment.split('/').slice(1);
  const target = keys.reduce(
    (parent, key) => parent.at(key.replaceAll('~1', '/').replaceAll('~0', '~')),
    place,
  );
  return target.value === undefined ? undefined : target;
}

/** Follows references within the document. It never looks outside. */
export class References {
  readonly #document: Resource;
  readonly #byUri = new Map<string, Resource>();
  readonly #byPlace = new Map<Place, Resource>();
  readonly #dynamicAnchors = new Map<string, number>();

  constructor(
    root: Place,
    private readonly dialect: Dialect,
  ) {
    this.#document = { uri: 'document:/', place: root, anchors: new Map() };
  }

  /** Notes a schema's `$id` and anchors. A schema must come after those that it is inside. */
  register(place: Place): void {
    const { idKeyword, refStandsAlone } = this.dialect;
    const isVoid = refStandsAlone && place.has('$ref') && place.parent;
    const id = idKeyword && !isVoid ? place.text(idKeyword) : undefined;
    const [address, fragment] = splitFragment(id ?? '');
    if (address) {
      const uri = resolveUri(address, this.#resourceOf(place).uri);
      const resource = { uri, place, anchors: new Map() };
      this.#byUri.set(uri, resource);
      this.#byPlace.set(place, resource);
    }
    const dynamic = place.text('$dynamicAnchor');
    if (dynamic) this.#dynamicAnchors.set(dynamic, (this.#dynamicAnchors.get(dynamic) ?? 0) + 1);
    for (const anchor of [fragment, place.text('$anchor'), dynamic]) {
      if (anchor) this.#resourceOf(place).anchors.set(anchor, place);
    }
  }

  resolve(reference: string, from: Place): Place | undefined {
    const [address, fragment] = splitFragment(reference);
    const own = this.#resourceOf(from);
    // Schemas in an OpenAPI document point at `#/components`, even those with an `$id`.
    const resources = address
      ? [this.#byUri.get(resolveUri(address, own.uri))]
      : [own, this.dialect.openApi && this.#document];
    for (const resource of resources) {
      for (const spelling of spellingsOf(fragment)) {
        const target = resource && find(resource, spelling);
        if (target) return target;
      }
    }
    return undefined;
  }

  /** The target of a `$dynamicRef`, if it is the same by every route to it. */
  resolveDynamic(reference: string, from: Place): Place | undefined {
    const target = this.resolve(reference, from);
    const [, anchor] = splitFragment(reference);
    const isDynamic = target?.text('$dynamicAnchor') === anchor;
    if (!isDynamic || this.#dynamicAnchors.get(anchor) === 1) return target;
    const outermost = this.#resourceOf(this.#document.place).anchors.get(anchor);
    return outermost?.text('$dynamicAnchor') === anchor ? outermost : undefined;
  }

  #resourceOf(place: Place): Resource {
    for (let at: Place | undefined = place; at; at = at.parent) {
      const resource = this.#byPlace.get(at);
      if (resource) return resource;
    }
    return this.#document;
  }
}

export function cannotFollow(keyword: string, reference: string): string {
  const cause = reference.startsWith('#') ? 'leads nowhere' : 'is outside the document';
  return `the ${keyword} ${JSON.stringify(reference)} ${cause}, so it is not enforced`;
}
