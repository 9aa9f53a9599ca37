import * as t from 'io-ts';

export { t };
export { isLeft, isRight } from 'fp-ts/lib/Either.js';

export { eg } from './builders/eg.js';
export type { Newtype, NewtypeCodec } from './builders/nominal.js';
export type { AnyCodec } from './codec/any-codec.js';
export { Codec } from './codec/codec.js';
export type { InputFromCodec, OutputFromCodec, TypeFromCodec } from './codec/inference.js';
export { ObjectCodec } from './codec/object-codec.js';
export type { SafeDecodeResult } from './codec/results.js';
export type { Limits } from './engine/shape.js';

export { EnGardeAssertionError, isEnGardeError } from './issues/assertion-error.js';
export type { Issue, IssueDetails } from './issues/issue.js';
export type { Check, Problem } from './issues/problem.js';
export { toIssues } from './issues/to-issues.js';

export { greaterThan, lessThan, max, min } from './checks/bounds.js';
export { email, ipv4, ipv6, isoDate, isoDateTime, url, uuid } from './checks/formats.js';
export { maxLength, minLength } from './checks/lengths.js';
export { multipleOf } from './checks/multiple-of.js';
export { pattern } from './checks/pattern.js';
export { unique } from './checks/unique.js';

export { BooleanFromString } from './conversions/booleans.js';
export { BytesFromBase64 } from './conversions/bytes.js';
export { mapFromObject, setFromArray } from './conversions/collections.js';
export { DateFromEpochMillis, DateFromISOString, DateFromUnixTime } from './conversions/dates.js';
export { BigIntFromString, IntFromString, NumberFromString } from './conversions/numbers.js';
export { typedArray } from './conversions/typed-arrays.js';
export { URLFromString } from './conversions/urls.js';

export { fromIoTs } from './io-ts/from-io-ts.js';

export { deepExact, deepExactStrict } from './derive/exact.js';
export { nullAsAbsent } from './derive/null-as-absent.js';
export { deepPartial } from './derive/partial.js';
export { fromSnakeCase, renameKeys } from './derive/rename.js';

export { type ErrorTree, toErrorTree } from './reporters/error-tree.js';
export { reportFields } from './reporters/fields.js';
export type { ReportOptions } from './reporters/messages.js';
export { reportPaths } from './reporters/paths.js';
export type { Reportable } from './reporters/reportable.js';
export { reportStructure, type StructureReport } from './reporters/structure.js';
export { reportTree } from './reporters/tree.js';
