import * as t from 'io-ts';

export { t };
export { isLeft, isRight } from 'fp-ts/lib/Either.js';

export { eg } from './builders/eg.js';
export type { Newtype, NewtypeCodec } from './builders/nominal.js';
export { Codec } from './codec/codec.js';
export type { InputFromCodec, OutputFromCodec, TypeFromCodec } from './codec/inference.js';
export { ObjectCodec } from './codec/object-codec.js';
export type { SafeDecodeResult } from './codec/results.js';
export type { Limits } from './engine/shape.js';

export { EnGardeAssertionError, isEnGardeError } from './issues/assertion-error.js';
export type { Issue, IssueDetails } from './issues/issue.js';
export type { Check, Problem } from './issues/problem.js';
export { toIssues } from './issues/to-issues.js';
export * from './checks/index.js';
export * from './conversions/index.js';
export * from './reporters/index.js';
