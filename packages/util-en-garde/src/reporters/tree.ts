import type { Issue } from '../issues/issue.js';
import { printable, quote } from '../issues/text.js';
import { type ErrorTree, toErrorTree } from './error-tree.js';
import { LONGEST_KEY, LONGEST_MESSAGE } from './limits.js';
import type { Reportable } from './reportable.js';

/**
 * Draws a failure, or a tree from `toErrorTree`, for a developer. It shows input values, shortened.
 *
 * @example
 * const result = eg.object({ age: eg.number }).safeDecode({});
 * if (!result.success) console.log(reportTree(result));
 * // Expected { age: number }, but was {}
 * // └─ Invalid key "age"
 * //    └─ Expected number, but was undefined
 */
export function reportTree(failure: Reportable | readonly Issue[] | ErrorTree): string {
  return draw(isTree(failure) ? failure : toErrorTree(failure)).join('\n');
}

function isTree(failure: unknown): failure is ErrorTree {
  const candidate = Object(failure);
  return 'actual' in candidate && /^(Leaf|(Labeled|Indexed)Product|And|Or)$/.test(candidate.type);
}

function draw(tree: ErrorTree): string[] {
  return hang(printable(tree.message, LONGEST_MESSAGE), drawChildren(tree));
}

function drawChildren(tree: ErrorTree): string[][] {
  switch (tree.type) {
    case 'Leaf':
      return [];
    case 'LabeledProduct':
      return Object.entries(tree.errors).map(([key, child]) =>
        hang(`Invalid key ${quote(key, LONGEST_KEY)}`, [draw(child)]),
      );
    case 'IndexedProduct':
      return tree.errors.map(([index, child]) => hang(`Invalid index ${index}`, [draw(child)]));
    case 'And':
    case 'Or':
      return tree.errors.map(draw);
  }
}

/** A line, with the lines of each branch hung below it. */
function hang(title: string, branches: readonly string[][]): string[] {
  const below = branches.flatMap((lines, position) => {
    const [joint, margin] = position === branches.length - 1 ? ['└─ ', '   '] : ['├─ ', '│  '];
    return lines.map((line, index) => (index === 0 ? joint : margin) + line);
  });
  return [title, ...below];
}
