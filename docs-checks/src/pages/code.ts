import { claimedLines } from '../examples/claims.js';
import { compileExamples } from '../examples/compile.js';
import { type Example, placed } from '../examples/example.js';
import { runExamples } from '../examples/run.js';
import { examplesOf } from './blocks.js';
import type { Page } from './page.js';

function uncheckedClaims(example: Example): string[] {
  const lines = [
    ...claimedLines(placed(example)),
    ...(example.output ? [example.output.line] : []),
  ];
  return lines.map((line) => `${example.path}:${line}: a no-run block cannot show a result`);
}

/** Compiles and runs the pages' code blocks, and gives a failure for all that is not as shown. */
export function checkCode(pages: Page[]): string[] {
  const examples = pages.flatMap(examplesOf);
  return [
    ...compileExamples(examples, 'declare global { const url: string }'),
    ...runExamples(examples.filter(({ runs }) => runs)),
    ...examples.filter(({ runs }) => !runs).flatMap(uncheckedClaims),
  ];
}
