export { type ErrorTree, toErrorTree } from './error-tree.js';
export { reportFields } from './fields.js';
export type { ReportOptions } from './messages.js';
export { reportPaths } from './paths.js';
export type { Reportable } from './reportable.js';
export { reportStructure, type StructureReport } from './structure.js';
export { reportTree } from './tree.js';
