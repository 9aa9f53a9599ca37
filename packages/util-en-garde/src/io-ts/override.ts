import { type Family, type Node, Trait } from '../engine/node.js';
import { handOn, normalizeShape, wrapper } from '../engine/rules/conversions.js';
import type { Runner } from '../engine/run.js';
import type { Shape, ShapeOf } from '../engine/shape.js';

/** What io-ts does otherwise than a shape of ours. A runner gets a node whose `inner` is that shape's. */
export interface Override extends Pick<Family<'normalize'>, 'traits' | 'passingKinds' | 'profile'> {
  readonly decode?: Runner;
  readonly is?: Runner;
  readonly encode?: Runner;
}

export type Overridden = Node<'normalize'>;

const unchanged = (value: unknown): unknown => value;

/** The shape of `inner` with io-ts's meaning. Readers of shapes take it for a wrapper, and look inside. */
export function overrideShape(inner: Node, override: Override): ShapeOf<'normalize'> {
  const { decode = handOn, is = handOn, encode = handOn, ...facts } = override;
  const family: Family<'normalize'> = {
    ...wrapper,
    traits: (shape): Trait => shape.inner.traits,
    ...facts,
    runners: [decode, is, encode],
  };
  return { ...normalizeShape(inner, unchanged), family };
}

/** Whether a shape is one of these, and runs its child in a way of its own. */
export function isOverride(shape: Shape): shape is ShapeOf<'normalize'> {
  return (
    shape.type === 'normalize' &&
    shape.normalize === unchanged &&
    shape.family.runners.some((runner) => runner !== handOn)
  );
}
