// Set-up for the second run of the suite: every codec is compiled at its first use.
import { compileNow } from '../src/engine/compiler/heat.js';
import { engine } from '../src/engine/runners.js';

engine.watch = compileNow;
