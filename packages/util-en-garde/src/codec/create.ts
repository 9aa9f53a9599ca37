import { DECODING, execute, skippingAsync, TESTING } from '../engine/execute.js';
import { hasTrait } from '../engine/facts.js';
import { Failure } from '../engine/failure.js';
import { type Node, Trait } from '../engine/node.js';
import { Mode } from '../engine/run.js';
import { firstKey } from '../issues/fault.js';
import { orThrow } from './results.js';

/** Tests a value that the program wrote itself. It returns the value, or a failure with issues. */
export function testOwn(node: Node, value: unknown): unknown {
  return execute(value, node, skippingAsync(TESTING, Mode.Issues));
}

/** Decodes where it can, which strips and fills in, but never converts a value a second time. */
export function create(node: Node, value: unknown): unknown {
  const converts = hasTrait(node, Trait.Converts);
  const decode = (): unknown => execute(value, node, skippingAsync(DECODING));
  const first = converts ? testOwn(node, value) : decode();
  if (!(first instanceof Failure)) return first;
  const second = converts ? decode() : testOwn(node, value);
  if (!(second instanceof Failure)) return second;
  // A field is to blame only if it is neither a decoded value nor one that decodes.
  const wrong = new Set(second.faults.map(firstKey));
  const faults = first.faults.filter((fault) => fault.depth === 0 || wrong.has(firstKey(fault)));
  return orThrow(node, value, converts && faults.length > 0 ? new Failure(faults) : first);
}
