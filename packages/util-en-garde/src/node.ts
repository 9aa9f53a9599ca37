// The entry for Node, Bun and Deno. Browsers and edge runtimes get `index`, which generates no code.
import { compileWhenHot } from './engine/compiler/heat.js';
import { engine } from './engine/runners.js';

engine.watch = compileWhenHot;

export * from './index.js';
