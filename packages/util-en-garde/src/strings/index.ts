export { fromStrings } from './from-strings.js';
export { toSearchParams } from './to-search-params.js';
