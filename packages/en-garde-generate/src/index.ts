export type { Warning } from './document/warning.js';
export { generate, type Generated } from './generate.js';
export type { GenerateOptions } from './options.js';
