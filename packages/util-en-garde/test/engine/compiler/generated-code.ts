import { afterEach, beforeEach, vi } from 'vitest';
import { engine } from '../../../src/engine/runners.js';

/** What happened to generated code during a test. Set `isForbidden` to act as a strict host does. */
export const generated = { made: 0, calls: 0, isForbidden: false };

/** Starts each test of a file with nothing compiling by itself, and with `generated` counting. */
export function watchGeneratedCode(): void {
  const RealFunction = Function;
  let watch;

  // Not an arrow function, since it is called with `new`.
  function CountingFunction(...parts: string[]) {
    if (generated.isForbidden) throw new EvalError('Code generation from strings disallowed');
    const outer = RealFunction(...parts);
    return (...constants) => {
      const run = outer(...constants);
      if (typeof run !== 'function') return run;
      generated.made++;
      return (...parameters) => (generated.calls++, run(...parameters));
    };
  }

  beforeEach(() => {
    Object.assign(generated, { made: 0, calls: 0, isForbidden: false });
    [watch, engine.watch] = [engine.watch, undefined];
    vi.stubGlobal('Function', Object.assign(CountingFunction, { prototype: Function.prototype }));
  });
  afterEach(() => {
    engine.watch = watch;
    vi.unstubAllGlobals();
  });
}

/** Whether doing something calls generated code. */
export function callsGeneratedCode(action: () => unknown): boolean {
  const before = generated.calls;
  action();
  return generated.calls > before;
}
