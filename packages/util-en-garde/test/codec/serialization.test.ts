import { eg } from 'util-en-garde';
import { expect, test } from 'vitest';

/** Counts what a test runner reaches: it reads inherited getters too, and stops at `toJSON`. */
function reach(start, most): number {
  const seen = new Set([start]);
  for (const value of seen) {
    if (seen.size > most) break;
    const children = [];
    if (typeof value.toJSON === 'function') children.push(value.toJSON());
    else {
      for (
        let owner = value;
        owner && owner !== Object.prototype;
        owner = Object.getPrototypeOf(owner)
      ) {
        children.push(...Object.getOwnPropertyNames(owner).map((key) => value[key]));
      }
    }
    for (const child of children) if (typeof child === 'object' && child) seen.add(child);
  }
  return seen.size;
}

test('a test runner that copies an uncaught error comes to an end', () => {
  let error;
  try {
    eg.object({ name: eg.string }).assertDecode({});
  } catch (thrown) {
    error = thrown;
  }
  expect(reach(error, 1000)).toBeLessThan(1000);
});
