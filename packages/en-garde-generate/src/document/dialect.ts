import { isObject } from './json.js';
import type { Place } from './place.js';
import type { Warning } from './warning.js';

/** What differs between the standards that we read. */
export interface Dialect {
  readonly name: string;
  /** The major version of OpenAPI, where 2 is Swagger. A JSON Schema has none. */
  readonly openApi?: 2 | 3;
  /** Whether `$ref` makes the keywords beside it void. */
  readonly refStandsAlone: boolean;
  /** The keyword that gives a schema an address of its own. */
  readonly idKeyword?: '$id' | 'id';
  /** Keywords of other drafts, which this one does not apply. */
  readonly lacks: readonly string[];
}

const SINCE_2019 = [
  'prefixItems',
  'minContains',
  'maxContains',
  'dependentRequired',
  'dependentSchemas',
  'unevaluatedItems',
  'unevaluatedProperties',
  '$dynamicRef',
];

const DRAFT_07: Dialect = {
  name: 'draft-07',
  refStandsAlone: true,
  idKeyword: '$id',
  lacks: SINCE_2019,
};

/** Without `$schema`, the keywords of every draft apply. */
const UNSTATED: Dialect = { name: '2020-12', refStandsAlone: false, idKeyword: '$id', lacks: [] };

const DRAFTS: [RegExp, Dialect][] = [
  [/\/draft-04\/schema#?$/, { ...DRAFT_07, name: 'draft-04', idKeyword: 'id' }],
  [/\/draft-0[67]\/schema#?$/, DRAFT_07],
  [/\/draft\/(2019-09|2020-12)\/schema#?$/, { ...UNSTATED, lacks: ['dependencies'] }],
];

const VERSIONS: [RegExp, Dialect][] = [
  [/^swagger 2(\.0.*)?$/, { name: 'Swagger 2.0', openApi: 2, refStandsAlone: true, lacks: [] }],
  [/^openapi 3(\.0\b.*)?$/, { name: 'OpenAPI 3.0', openApi: 3, refStandsAlone: true, lacks: [] }],
  [/^openapi 3\.[1-9]/, { ...UNSTATED, name: 'OpenAPI 3.1', openApi: 3 }],
];

function draftOf(uri: string, warnings: Warning[]): Dialect {
  const dialect = DRAFTS.find(([pattern]) => pattern.test(uri))?.[1];
  if (dialect) return dialect;
  warnings.push({ pointer: '#', message: `the dialect ${uri} is unknown, and read as 2020-12` });
  return UNSTATED;
}

function openApiDialect(root: Place, key: string, warnings: Warning[]): Dialect {
  const version = `${key} ${String(root.get(key))}`;
  const dialect = VERSIONS.find(([pattern]) => pattern.test(version))?.[1];
  if (!dialect) {
    throw new TypeError(`Cannot read ${version}. Expected OpenAPI 3.0 or 3.1, or Swagger 2.0`);
  }
  if (/^openapi 3\.[2-9]/.test(version)) {
    warnings.push({ pointer: '#', message: `${version} is read as 3.1, without what it adds` });
  }
  const uri = root.text('jsonSchemaDialect');
  const isOwn = uri === undefined || uri.startsWith('https://spec.openapis.org/');
  return isOwn ? dialect : { ...draftOf(uri, warnings), openApi: 3 };
}

export function dialectOf(root: Place, warnings: Warning[]): Dialect {
  const { value } = root;
  if (!isObject(value) && typeof value !== 'boolean') {
    const kind = value === null ? 'null' : Array.isArray(value) ? 'array' : typeof value;
    throw new TypeError(`Expected an OpenAPI document or a JSON Schema, received ${kind}`);
  }
  const key = ['openapi', 'swagger'].find((name) => root.has(name));
  if (key) return openApiDialect(root, key, warnings);
  if (['paths', 'components', 'swaggerVersion', 'asyncapi'].some((name) => root.has(name))) {
    const message = 'there is no "openapi" or "swagger" version, so this is read as a JSON Schema';
    warnings.push({ pointer: '#', message });
  }

  const uri = root.text('$schema');
  return uri === undefined ? UNSTATED : draftOf(uri, warnings);
}
