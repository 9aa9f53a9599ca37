export type { JsonSchema } from './schema.js';
export { toComponents } from './to-components.js';
export { type JsonSchemaOptions, toJsonSchema } from './to-json-schema.js';
export { type WithJsonSchema, withJsonSchema } from './with-json-schema.js';
