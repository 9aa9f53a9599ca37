import type { Dialect } from './dialect.js';
import { isObject } from './json.js';
import type { Place } from './place.js';
import type { Schema } from './schema.js';
import type { Warning } from './warning.js';

const isNames = (value: unknown): value is string[] =>
  Array.isArray(value) && value.every((name) => typeof name === 'string');

/** Reads the keywords of one schema. A keyword that is malformed gives a warning and no value. */
export class KeywordReader {
  readonly warnings: Warning[] = [];

  constructor(
    readonly place: Place,
    readonly dialect: Dialect,
    readonly schemaAt: (place: Place) => Schema,
  ) {}

  warn(message: string): undefined {
    this.warnings.push({ pointer: this.place.pointer, message });
    return undefined;
  }

  value<T>(key: string, expected: string, is: (value: unknown) => boolean): T | undefined {
    const value = this.place.get(key);
    if (value === undefined) return undefined;
    if (this.dialect.lacks.includes(key)) {
      return this.warn(`${key} is not a keyword of ${this.dialect.name}, so it is not enforced`);
    }
    return is(value) ? (value as T) : this.warn(`${key} is not ${expected}, so it is not enforced`);
  }

  text(key: string): string | undefined {
    return this.value(key, 'a string', (value) => typeof value === 'string');
  }

  flag(key: string): boolean | undefined {
    return this.value(key, 'true or false', (value) => typeof value === 'boolean');
  }

  names(key: string): string[] | undefined {
    return this.value(key, 'a list of names', isNames);
  }

  schema(key: string): Schema | undefined {
    const isSchema = (value: unknown): boolean => isObject(value) || typeof value === 'boolean';
    const isGiven = this.value(key, 'a schema', isSchema) !== undefined;
    return isGiven ? this.schemaAt(this.place.at(key)) : undefined;
  }

  schemas(key: string): Schema[] | undefined {
    const isList = (value: unknown): boolean => Array.isArray(value) && value.length > 0;
    if (!this.value(key, 'a list of schemas', isList)) return undefined;
    return this.place.at(key).children().map(this.schemaAt);
  }

  /** The values of a keyword that holds an object. */
  entries(key: string): Place[] {
    return this.value(key, 'an object', isObject) ? this.place.at(key).children() : [];
  }
}
