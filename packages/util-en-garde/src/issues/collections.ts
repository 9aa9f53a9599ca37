import { kindName } from './text.js';

// Data made outside a Jest sandbox, or in an iframe, has another realm's classes.

function isOfClass(value: any, kind: MapConstructor | SetConstructor): boolean {
  return value instanceof kind || (kindName(value) === kind.name && 'entries' in value);
}

export function isMap(value: unknown): value is Map<unknown, unknown> {
  return isOfClass(value, Map);
}

export function isSet(value: unknown): value is Set<unknown> {
  return isOfClass(value, Set);
}
