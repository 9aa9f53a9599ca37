import { Codec, isLeft, t } from 'util-en-garde';

/** Moves the errors of a value that was decoded alone to its path in the body. */
export function nest(errors: t.Errors, path: readonly (string | number)[]): t.Errors {
  if (path.length === 0 || errors.length === 0) return errors;
  const { type, actual } = errors[0].context[0];
  // The containers are not at hand. Empty ones do, since only their kind shows in an issue.
  const container = new t.Type(type.name, t.unknown.is, t.success, t.identity);
  const context = ['', ...path].map((key, depth) =>
    depth < path.length
      ? { key: String(key), type: container, actual: typeof path[depth] === 'number' ? [] : {} }
      : { key: String(key), type, actual },
  );
  // A codec places the errors that a foreign type brings from elsewhere, and keeps their codes.
  const replay = new Codec(
    new t.Type(type.name, t.unknown.is, () => t.failures(errors), t.identity),
  );
  const result = replay.validate(actual, context);
  return isLeft(result) ? result.left : errors;
}
