import { hasTrait } from '../engine/facts.js';
import { mapChildren, type Node, Trait } from '../engine/node.js';
import { Direction, foreignCall } from '../engine/run.js';
import { formatPath } from '../issues/text.js';

/** A codec that holds a `.transform` cannot go back from a decoded value, or tell one. */
export function refuseOneWay(root: Node, method: string): void {
  if (!hasTrait(root, Trait.OneWay)) return;
  // A decode that tests a default trusts its type, also when it has to ask through a foreign type.
  if (foreignCall.run?.agenda && foreignCall.run.direction === Direction.Is) return;
  const paths = new Map<Node, (string | number)[]>([[root, []]]);
  for (const [{ shape }, path] of paths) {
    if (shape.type === 'convert' && !shape.encode) {
      const place = formatPath(path).replaceAll('["*"]', '[*]') || 'the root';
      throw new TypeError(
        `Cannot use ${method}: the .transform at ${place} goes one way. Use eg.convert, which has both`,
      );
    }
    const inside = mapChildren(shape, (child, link) => {
      const key = typeof link === 'object' ? link.key : typeof link === 'number' ? link : '*';
      if (!paths.has(child))
        paths.set(child, link === 'whole' || link === 'result' ? path : [...path, key]);
      return child;
    });
    if (inside.type === 'lazy') inside.resolve();
  }
}
