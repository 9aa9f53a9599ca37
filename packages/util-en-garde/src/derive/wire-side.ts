import type { Shape } from '../engine/shape.js';
import type { Visit } from './derivation.js';
import { converts } from './outline.js';

/**
 * The shape with those children derived that read the wire. What follows a conversion reads the
 * program's own values, and so does what follows a codec that has been derived.
 */
export function deriveWireSide({ node: { shape }, children, derive }: Visit): Shape {
  const handsOn =
    shape.type === 'pipe' && !converts(shape.from) && derive(shape.from, 'whole') === shape.from;
  return children((child, link) =>
    link === 'key' || (link === 'result' && !handsOn) ? child : derive(child, link),
  );
}
