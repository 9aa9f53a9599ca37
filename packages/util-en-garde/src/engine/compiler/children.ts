import type { Link } from '../interpreter/link.js';
import { Kind } from '../kinds.js';
import { Direction } from '../node.js';
import { shortcut } from './conditions.js';
import type { Source } from './source.js';

/** How a container gets at one child. Its code has `value`, `result`, `item` and `next`. */
export interface Place {
  /** The child's key, as an expression. */
  readonly key: string;
  /** An expression for the container's result once `next` is taken in, by the interpreter's rules. */
  readonly update: string;
  /** An expression for a copy of `value`, where a changed child can be written in place. */
  readonly copy: string;
  /** A statement that ends the container's run. */
  readonly halt: string;
}

/** The statements that run a child on its part of `value`. */
export function runChild(
  source: Source,
  child: Link,
  direction: Direction,
  { key, update, copy, halt }: Place,
): string {
  if (child.passing === Kind.All) return '';
  const { passes, isComplete } = shortcut(source, child, direction, 'item');
  const takeIn = `result = ${update}; if (state.budget < 0) ${halt};`;
  const change =
    isComplete || direction === Direction.Is
      ? takeIn
      : `if (next instanceof Failure || (result !== value && result instanceof Failure)) { ${takeIn} }
        else if (!same(next, item)) { if (result === value) result = ${copy}; result[${key}] = next; }`;
  return `item = value[${key}];
    if (!${passes} && (next = ${source.refer(child.run)}(item, ${key})) !== item) { ${change} }`;
}
