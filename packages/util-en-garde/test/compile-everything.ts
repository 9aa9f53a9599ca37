// Set-up for the second run of the suite: every codec is compiled at its first use.
import { startCompiled } from '../src/engine/compiler/start.js';
import { engine } from '../src/engine/entry.js';

engine.start = startCompiled;
