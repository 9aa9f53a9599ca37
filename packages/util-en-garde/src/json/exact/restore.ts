import type { Fault } from '../../issues/fault.js';
import { Verbatim } from '../verbatim.js';
import type { Reading } from './reading.js';

function parsed(value: unknown): unknown {
  return value instanceof Verbatim ? JSON.parse(value.text) : value;
}

/** Puts parsed values back in place of source text, before errors show the input to anyone. */
export function restoreValues({ root }: Reading, faults: readonly Fault[]): void {
  const holders: any[] = [root];
  while (holders.length > 0) {
    const holder = holders.pop();
    for (const key of Array.isArray(holder) ? holder.keys() : Object.keys(holder)) {
      const value: unknown = holder[key];
      if (value instanceof Verbatim) holder[key] = parsed(value);
      else if (typeof value === 'object' && value !== null) holders.push(value);
    }
  }
  for (const fault of faults) {
    fault.value = parsed(fault.value);
    fault.steps = fault.steps.map((step) => ({ ...step, actual: parsed(step.actual) }));
  }
}
