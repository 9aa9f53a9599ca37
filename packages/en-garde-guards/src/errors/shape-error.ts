import type { Explanation } from '../engine/trace.js';
import { formatPath } from './text.js';

/**
 * What `assertShape` throws. It says where the value went wrong and holds no
 * input value, so it is safe to log.
 *
 * @example
 * try {
 *   assertShape(eg.arrayOf(eg.string))(['a', null]);
 * } catch (error) {
 *   if (error instanceof ShapeError) console.log(error.message); // [1]: expected string, received null
 * }
 */
export class ShapeError extends Error {
  override readonly name = 'ShapeError';
  /** The way to the value at fault: strings for keys, numbers for indices. Empty at the root. */
  declare readonly path: readonly (string | number)[];
  /** The name of the guard that refused the value, such as `string`. */
  declare readonly expected: string;
  /** The kind of value found: its `typeof`, or `null`, `array`, `NaN`, or a tag such as `Date`. */
  declare readonly received: string;

  constructor({ message, ...details }: Explanation) {
    super(formatPath(details.path) + message);
    Object.assign(this, details);
  }
}
