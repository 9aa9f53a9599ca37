import { commonValues, isJson, isObject, type Json } from './json.js';
import type { KeywordReader } from './keyword-reader.js';
import { Kind, type Kinds, KINDS_BY_TYPE, kindsOfValues } from './kinds.js';
import type { Place } from './place.js';

/** The schema that applies this one to its own value, through `allOf`, `not` or the like. */
function applierOf({ key, parent }: Place): Place | undefined {
  if (parent && Array.isArray(parent.value)) {
    return ['allOf', 'anyOf', 'oneOf'].includes(parent.key) ? parent.parent : undefined;
  }
  const isProperty = ['properties', 'schemas', '$defs', 'definitions'].includes(parent?.key ?? '');
  return !isProperty && ['not', 'if', 'then', 'else'].includes(key) ? parent : undefined;
}

function isTypeStated(place: Place | undefined): boolean {
  return place !== undefined && (place.has('type') || isTypeStated(applierOf(place)));
}

function statedKinds(reader: KeywordReader): Kinds {
  const { place, dialect } = reader;
  if (!place.has('type')) {
    const isMeantAsObject = dialect.openApi && isObject(place.get('properties'));
    return isMeantAsObject && !isTypeStated(place) ? Kind.Object : Kind.Any;
  }
  const type = place.get('type');
  if (type === 'file' && dialect.openApi) return Kind.Any;
  const kinds = [type].flat().map((name) => KINDS_BY_TYPE.get(name));
  if (kinds.length > 0 && !kinds.includes(undefined)) return kinds.reduce((a, b) => a! | b!)!;
  reader.warn(`the type ${JSON.stringify(type)} is unknown, so it is not enforced`);
  return Kind.Any;
}

function listedValues(reader: KeywordReader): Json[] | undefined {
  const isList = (value: unknown): boolean => Array.isArray(value) && isJson(value);
  const listed = reader.value<Json[]>('enum', 'a list of JSON values', isList);
  const only = reader.value<Json>('const', 'a JSON value', isJson);
  return only === undefined ? listed : commonValues([only], listed ?? [only]);
}

/** What `type`, `enum` and `const` allow together. */
export function readType(reader: KeywordReader): { kinds: Kinds; values?: Json[] } {
  const kinds = statedKinds(reader);
  const values = listedValues(reader);
  if (!values) return { kinds };
  const common = kinds & kindsOfValues(values);
  const isOnlyNull = values.length > 0 && values.every((value) => value === null);
  if (common !== 0 || isOnlyNull) return { kinds: common, values };
  // No API means a value that cannot exist, but a JSON Schema means what it says.
  if (!reader.dialect.openApi) return { kinds: 0, values };
  reader.warn('the enum has no value of the stated type, so only the type is enforced');
  return { kinds };
}
