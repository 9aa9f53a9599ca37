import type { Dialect } from './dialect.js';
import type { Place } from './place.js';
import { cannotFollow, type References } from './references.js';
import { descriptionOf } from './schemas.js';
import type { Warning } from './warning.js';

/** The body of a request or of a response. */
export interface Body {
  readonly pointer: string;
  readonly description: string;
  /** One for each JSON media type. With none, nothing is known of the body. */
  readonly schemas: readonly Place[];
  readonly warnings: readonly Warning[];
}

export interface Response extends Body {
  /** `404` or `4XX`. */
  readonly status: string;
}

export interface Operation {
  readonly id: string | undefined;
  readonly method: string;
  readonly path: string;
  readonly description: string;
  readonly isDeprecated: boolean;
  readonly request: Body | undefined;
  readonly responses: readonly Response[];
  readonly warnings: readonly Warning[];
}

const METHODS = ['get', 'put', 'post', 'delete', 'options', 'head', 'patch', 'trace', 'query'];

const isExtension = ({ key }: Place): boolean => key.startsWith('x-');

/** The media types that can be JSON, the plainest first. A wildcard counts if no other does. */
function jsonTypes(types: readonly string[]): string[] {
  const matching = (pattern: RegExp): string[] =>
    types.filter((type) => pattern.test(type.split(';')[0].trim()));
  const json = new Set([...matching(/^application\/json$/i), ...matching(/[/+]json$/i)]);
  return json.size > 0 ? [...json] : matching(/^(\*|application)\/\*$/);
}

const typesOf = (content: Place): string[] => content.children().map(({ key }) => key);

/** Swagger names the media types for all responses: in the operation, or else further out. */
function producedTypes(place: Place | undefined): string[] {
  if (!place) return [];
  return place.has('produces')
    ? [place.get('produces')].flat().map(String)
    : producedTypes(place.parent);
}

/** Reads the operations of an OpenAPI document. */
export class Operations {
  constructor(
    private readonly references: References,
    private readonly dialect: Dialect,
  ) {}

  /** Those of the paths and the webhooks, each followed by its callbacks. */
  of(root: Place, warnings: Warning[]): Operation[] {
    const paths = root.at('paths').children();
    const items = [
      ...paths.filter((item) => !isExtension(item)),
      ...root.at('webhooks').children(),
    ];
    return items.flatMap((item) => this.#inItem(item, new Set(), warnings));
  }

  #inItem(item: Place, seen: Set<Place>, warnings: Warning[]): Operation[] {
    const shared = this.#follow(item, warnings) ?? item;
    if (seen.has(shared)) return [];
    seen.add(shared);
    const methods = [...new Set([item, shared])]
      .flatMap((place) => place.children())
      .filter(({ key }) => METHODS.includes(key));
    return methods.flatMap((place) => [
      this.#read(place, item.key),
      ...place
        .at('callbacks')
        .children()
        .flatMap((callback) => this.#follow(callback, warnings)?.children() ?? [])
        .flatMap((inner) => (isExtension(inner) ? [] : this.#inItem(inner, seen, warnings))),
    ]);
  }

  #read(place: Place, path: string): Operation {
    const warnings: Warning[] = [];
    const id = place.get('operationId');
    return {
      id: typeof id === 'number' ? String(id) : place.text('operationId'),
      method: place.key,
      path,
      description: descriptionOf(place, 'summary'),
      isDeprecated: place.get('deprecated') === true,
      request: this.#request(place, warnings),
      responses: this.#responses(place.at('responses'), warnings),
      warnings,
    };
  }

  #request(operation: Place, warnings: Warning[]): Body | undefined {
    // Swagger has the body among the parameters, the operation's or its path's.
    const parameters = [operation, operation.parent!].flatMap((owner) =>
      owner.at('parameters').children(),
    );
    const holder =
      this.dialect.openApi === 3
        ? this.#follow(operation.at('requestBody'), warnings)
        : parameters
            .map((one) => this.#follow(one, warnings))
            .find((one) => one?.get('in') === 'body');
    const body = holder && this.#body(holder);
    return body?.schemas.length ? body : undefined;
  }

  #responses(holder: Place, warnings: Warning[]): Response[] {
    const listed = holder.children().filter((place) => !isExtension(place));
    const hasSuccess = listed.some(({ key }) => key.startsWith('2'));
    const statuses = listed.map(({ key }) => key.toUpperCase());
    return listed.flatMap((place, index) => {
      const response = this.#response(place);
      if (/^[1-9](\d\d|XX)$/.test(statuses[index])) return { ...response, status: statuses[index] };
      if (place.key !== 'default') {
        const message = 'this is not a status, so it is left out';
        warnings.push({ pointer: place.pointer, message });
        return [];
      }
      // Beside a success, it describes the errors. Without a schema, an `HttpError` says more.
      const errors = response.schemas.length > 0 ? ['4XX', '5XX'] : [];
      return (hasSuccess ? errors : ['2XX'])
        .filter((status) => !statuses.includes(status))
        .map((status) => ({ ...response, status }));
    });
  }

  #response(reference: Place): Body {
    const warnings: Warning[] = [];
    const place = this.#follow(reference, warnings) ?? reference;
    const body = this.#body(place);
    const types = place.has('schema') ? producedTypes(reference) : typesOf(place.at('content'));
    if (types.length === 0 || jsonTypes(types).length > 0) return { ...body, warnings };
    const message = `the body is ${types.join(' or ')}, and only JSON is decoded`;
    return { ...body, schemas: [], warnings: [...warnings, { pointer: place.pointer, message }] };
  }

  #body(place: Place): Body {
    const content = place.at('content');
    const holders = place.has('content')
      ? jsonTypes(typesOf(content)).map((type) => content.at(type))
      : [place];
    const schemas = holders.filter((one) => one.has('schema')).map((one) => one.at('schema'));
    const byText = new Map<string, Place>();
    for (const schema of schemas) {
      const text = schemas.length > 1 ? JSON.stringify(schema.value) : '';
      if (!byText.has(text)) byText.set(text, schema);
    }
    const description = descriptionOf(place);
    return { pointer: place.pointer, description, schemas: [...byText.values()], warnings: [] };
  }

  /** What an object stands for: itself, or the end of its chain of references. */
  #follow(start: Place, warnings: Warning[]): Place | undefined {
    const seen = new Set<Place>();
    for (let place = start; ;) {
      const reference = place.text('$ref');
      if (reference === undefined) return place;
      seen.add(place);
      const target = this.references.resolve(reference, place);
      if (!target || seen.has(target)) {
        warnings.push({ pointer: place.pointer, message: cannotFollow('$ref', reference) });
        return undefined;
      }
      place = target;
    }
  }
}
