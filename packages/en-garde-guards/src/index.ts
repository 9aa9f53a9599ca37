import { eg } from './eg.js';

export { assertShape } from './assert-shape.js';
export { ShapeError } from './errors/shape-error.js';
export type { Guard, TypeFromGuard } from './types.js';
export { eg };
export default eg;
