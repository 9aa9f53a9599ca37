// The incumbent through `assertDecode`, the call we are timed on: what changing the import gains.
export { convert as accept } from './incumbent.mjs';
