import type * as t from 'io-ts';
import { guarded } from '../builders/primitives.js';
import { Kind } from '../engine/kinds.js';

/** One class of typed array. Unlike `instanceof`, it knows those of another realm. */
export function viewCodec<View>(name: string): t.Type<View> {
  return guarded(
    Kind.Object,
    name,
    (value) => ArrayBuffer.isView(value) && (value as Uint8Array)[Symbol.toStringTag] === name,
  );
}
