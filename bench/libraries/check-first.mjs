/**
 * When nothing converts, most peers are fastest if asked for a verdict, with their slower
 * `explain` (which throws) kept for invalid input.
 */
export const checkFirst = (check, explain) => (input) => (check(input) ? input : explain(input));

export function refuse(issues) {
  throw new Error('Invalid input', { cause: issues });
}
