import { requireFunction } from '../codec/arguments.js';
import { refusePromise } from '../engine/callbacks.js';
import type { Check, Problem } from '../issues/problem.js';
import { contentIds } from './content/ids.js';
import { withKeywords } from './keywords.js';
import { chooseMessage } from './limit.js';

/**
 * An array in which no item repeats an earlier one. Each repeat is an issue at its index.
 * Items compare by content, or by the content of what `by` returns for them.
 *
 * @example
 * const Tags = eg.array(eg.string).check(unique());
 * const Users = eg.array(eg.object({ id: eg.int })).check(unique((user) => user.id, 'Id is taken'));
 */
export function unique<Item = unknown>(
  by?: (item: Item) => unknown,
  message?: string,
): Check<readonly Item[]> {
  if (by !== undefined) requireFunction(by, 'a key');
  const words = chooseMessage(message, 'repeats an earlier item');
  const check = (items: readonly Item[]): Problem[] | undefined => {
    const seen = new Set<number>();
    let problems: Problem[] | undefined;
    contentIds(by ? Array.from(items, (item) => refusePromise(by(item))) : items).forEach(
      (id, index) => {
        if (seen.has(id))
          (problems ??= []).push({ code: 'not_unique', message: words, path: [index] });
        else seen.add(id);
      },
    );
    return problems;
  };
  // JSON Schema has no keyword for items that differ in one part.
  if (by) return check;
  return Object.assign(withKeywords(check, { uniqueItems: true }), { comparesContent: true });
}
