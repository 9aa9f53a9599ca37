export type { ParseJsonOptions } from './options.js';
export { parseJson, parseJsonAsync, safeParseJson, safeParseJsonAsync } from './parse.js';
export { JsonNumberText, RawJson } from './source-codecs.js';
export { stringifyJson, type StringifyJsonOptions } from './stringify.js';
export { JsonSyntaxError } from './text/syntax-error.js';
