import type * as t from 'io-ts';
import type { Shape } from '../engine/shape.js';
import type { Shown } from '../engine/stock.js';

/**
 * Gives the shape that means what a stock type does. `parts` is the structure of `type`, with its
 * children rebuilt. `codecOf` makes a codec of that name and structure, for a shape inside another.
 */
export type Rebuilder = (parts: Shown, type: Shown, codecOf: (shape: Shape) => t.Any) => Shape;
