import type { JsonSchema } from '../schema.js';

/** A dialect to write. Everything is first described in draft 2020-12. */
export interface Target {
  /** What a reference to a definition starts with. */
  readonly home: string;
  /** The `$schema` of a draft. OpenAPI has none, and keeps its definitions as components. */
  readonly dialect?: string;
  /** Rewrites a schema, at every depth. */
  readonly translate?: (schema: JsonSchema) => JsonSchema;
  /** The keywords of one schema object that it has no way to state. */
  readonly lacks?: (schema: JsonSchema) => string[];
}

export const COMPONENTS = '#/components/schemas/';
