// What the references of a given schema point to, by the rules of draft 2020-12.
import { stepsOf } from '../definitions/references.js';
import { type JsonSchema, subschemasOf } from '../schema.js';

/** The base of a schema that has no `$id`. Nothing is ever fetched. */
const NO_ADDRESS = 'given:/schema/';

export interface Referent {
  readonly schema: JsonSchema | boolean;
  /** The key or the anchor by which it was found. */
  readonly name: string | undefined;
}

export class Resources {
  readonly #root: JsonSchema;
  readonly #refuse: (cause: string) => never;
  readonly #bases = new Map<JsonSchema, string>();
  readonly #byAddress = new Map<string, JsonSchema>();
  readonly #dynamicAnchors = new Map<string, JsonSchema[]>();

  constructor(root: JsonSchema, refuse: (cause: string) => never) {
    this.#root = root;
    this.#refuse = refuse;
    this.#byAddress.set(NO_ADDRESS, root);
    this.#add(root, NO_ADDRESS);
  }

  #parse(reference: string, base: string): [address: string, fragment: string] {
    try {
      const { href, hash } = new URL(reference, base);
      decodeURIComponent(hash);
      return [href.replace(/#.*/, ''), hash.slice(1)];
    } catch {
      return this.#refuse(`has ${JSON.stringify(reference)} where a URI belongs`);
    }
  }

  #add(schema: JsonSchema, outer: string): void {
    const { $id = '#', $anchor, $dynamicAnchor } = schema;
    // Before draft 2019-09, the fragment of an `$id` was the anchor.
    const [base, fragment] = this.#parse(String($id || '#'), outer);
    this.#bases.set(schema, base);
    if (base !== outer) this.#byAddress.set(base, schema);
    for (const anchor of [fragment, $anchor, $dynamicAnchor]) {
      if (anchor) this.#byAddress.set(`${base}#${anchor}`, schema);
    }
    if ($dynamicAnchor && !this.#dynamicAnchors.get($dynamicAnchor)?.push(schema)) {
      this.#dynamicAnchors.set($dynamicAnchor, [schema]);
    }
    for (const subschema of subschemasOf(schema)) this.#add(subschema, base);
  }

  #follow(resource: JsonSchema, steps: readonly string[]): Referent['schema'] | undefined {
    let found: any = resource;
    let base = this.#bases.get(resource)!;
    for (const step of steps) {
      found =
        typeof found === 'object' && Object.hasOwn(found ?? {}, step) ? found[step] : undefined;
      base = this.#bases.get(found) ?? base;
    }
    if (typeof found === 'boolean') return found;
    if (typeof found !== 'object' || found === null || Array.isArray(found)) return undefined;
    // A pointer may lead under a keyword that we do not know, such as `components`.
    if (!this.#bases.has(found)) this.#add(found, base);
    return found;
  }

  /** What a `$ref` in `holder` points to, or its address if that is in another document. */
  resolve(reference: string, holder: JsonSchema): Referent | string {
    const [address, fragment] = this.#parse(reference || '#', this.#bases.get(holder)!);
    const resource = this.#byAddress.get(address);
    if (!resource) {
      if (this.#dynamicAnchors.size > 0)
        this.#refuse('has a $dynamicAnchor that another document may use');
      return address.startsWith('given:') ? reference : address + (fragment && `#${fragment}`);
    }
    const steps = stepsOf(fragment);
    const isAnchor = fragment !== '' && steps.length === 0;
    const schema = isAnchor
      ? this.#byAddress.get(`${address}#${fragment}`)
      : this.#follow(resource, steps);
    if (schema === undefined)
      this.#refuse(`refers to ${JSON.stringify(reference)}, which it does not hold`);
    const key = /^(\$defs|definitions|schemas)$/.test(steps.at(-2) ?? '')
      ? steps.at(-1)
      : undefined;
    return { schema, name: isAnchor ? fragment : key };
  }

  /** The same for a `$dynamicRef`, as long as the way to it cannot change the answer. */
  resolveDynamic(reference: string, holder: JsonSchema): Referent | string {
    const first = this.resolve(reference, holder);
    if (typeof first === 'string') this.#refuse('has a $dynamicRef into another document');
    const anchor = (first.schema as JsonSchema).$dynamicAnchor;
    if (!anchor || !reference.endsWith(`#${anchor}`)) return first;
    const candidates = this.#dynamicAnchors.get(anchor)!;
    const outermost = candidates.find(
      (each) => this.#bases.get(each) === this.#bases.get(this.#root),
    );
    if (!outermost && candidates.length > 1) {
      this.#refuse('has a $dynamicRef that means several schemas');
    }
    return { schema: outermost ?? first.schema, name: anchor };
  }
}
