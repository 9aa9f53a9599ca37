// The entry for Node, Bun and Deno. Browsers and edge runtimes get `index`, which generates no code.
import { startInterpreted } from './engine/compiler/start.js';
import { engine } from './engine/entry.js';

engine.start = startInterpreted;

export * from './index.js';
