// How a builder takes an `as const` list of codecs too, with one signature. An overload would cost
// it its generics in `pipe(codecs, eg.union)`, and a read-only constraint on `CS` would change what
// `Parameters`, `ReturnType` and generic callers get.

/**
 * A mutable list is inferred as `CS`, and a read-only one as `Const`. Where a list has `push`,
 * `Const` is inferred from that, as `number`, which has no `length`, and only `CS` is left.
 */
export type List<CS, Const> =
  | CS
  | ({ push?: () => Const } & Const & { length: Readonly<CS> }[keyof Const & 'length']);

/** The codecs of a `List`, as a mutable tuple. `Least` is the shortest that the builder takes. */
export type Listed<CS, Const, Least extends any[] = any[]> = Const extends readonly [
  ...infer Codecs extends Least,
]
  ? Codecs
  : CS;
