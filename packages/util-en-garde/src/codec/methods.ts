import * as t from 'io-ts';
import { awaitChecks } from '../engine/async-checks.js';
import { refusePromise } from '../engine/callbacks.js';
import { DECODING, execute } from '../engine/execute.js';
import { hasTrait, isAskedAboutAbsence } from '../engine/facts.js';
import { Kind } from '../engine/kinds.js';
import { Node, Trait } from '../engine/node.js';
import { nodeOf } from '../engine/node-of.js';
import { annotatedShape } from '../engine/rules/annotations.js';
import { checkShape } from '../engine/rules/checks.js';
import { convertShape, normalizeShape, pipeShape } from '../engine/rules/conversions.js';
import { recoverShape } from '../engine/rules/defaults.js';
import { foreignShape } from '../engine/rules/foreign.js';
import { kindShape } from '../engine/rules/leaves.js';
import { unionShape } from '../engine/rules/unions.js';
import type { AsyncCheck } from '../engine/run.js';
import type { Limits, Metadata, Shape, ShapeOf } from '../engine/shape.js';
import type { MapMessage } from '../issues/fault.js';
import type { Problem, ProblemFields } from '../issues/problem.js';
import { kindName, shorten } from '../issues/text.js';
import { requireArgument, requireFunction, requireMessage } from './arguments.js';
import { assemble, NAME, showStructure } from './assemble.js';
import { fieldCheckShape } from './fields.js';
import { classOf } from './io-ts-class.js';
import { orThrow, type SafeDecodeResult, safely } from './results.js';
import { supplyOf } from './supply.js';

// A codec that uses another twice has a name twice as long, so names can grow exponentially.
const LONGEST_NAME = 100_000;

export function unionName(members: readonly t.Any[]): string {
  return `(${members.map(({ name }) => name).join(' | ')})`;
}

/** The shape of a predicate that later rules may rely on. */
export function gate(
  inner: Node,
  predicate: (value: any) => unknown,
  problem: Problem,
): ShapeOf<'check'> {
  requireFunction(predicate, 'a predicate');
  const check = (value: unknown): unknown =>
    refusePromise(predicate(value)) ? undefined : problem;
  return checkShape({ inner, checks: [check], narrows: true });
}

/** A codec with the name and the structure of `source`, and another shape. */
export function derive(prototype: object, source: t.Any, shape: Shape): any {
  return showStructure(
    assemble(prototype, shape, () => source.name),
    source,
  );
}

/**
 * Defines properties that are made for each codec when first read. They are not
 * enumerable, so a clone makes its own, which follow the clone's `validate`.
 */
export function defineOnDemand(
  prototype: object,
  makers: Record<string, (codec: any) => unknown>,
): void {
  for (const [key, make] of Object.entries(makers)) {
    const keep = (codec: object, value: unknown): unknown => {
      Reflect.defineProperty(codec, key, { value, writable: true, configurable: true });
      return value;
    };
    Object.defineProperty(prototype, key, {
      get() {
        if (this) return keep(this, make(this));
        // Vitest's `spyOn` calls a getter without its object, and then the result with it.
        return function (this: unknown, value: unknown) {
          return (make(this) as (value: unknown) => unknown)(value);
        };
      },
      set(value) {
        keep(this, value);
      },
      configurable: true,
    });
  }
}

/** A function that maps a value may hand on a promise that it got, and may not make one. */
function mapping(map: (...values: unknown[]) => unknown, what: string): typeof map {
  requireFunction(map, what);
  return (...values) => {
    const result = map(...values);
    return result === values[0] ? result : refusePromise(result);
  };
}

export function awaits(codec: t.Any): boolean {
  return hasTrait(nodeOf(codec), Trait.Awaits);
}

function toStandard(result: SafeDecodeResult<unknown>): object {
  return result.success ? { value: result.value } : { issues: result.issues };
}

/** Implements `Methods`. A method that keeps the type makes an `own`, and any other a `plain`. */
export function defineMethods(own: object, plain: object): void {
  const allow =
    (absent: Kind, ...others: t.Any[]) =>
    (codec: t.Any): unknown => {
      const types = [codec, ...others];
      const members = types.map((type) => nodeOf(type));
      const shape = unionShape(members, isAskedAboutAbsence(members[0]) ? Kind.None : absent);
      return assemble(
        plain,
        shape,
        () => unionName(types),
        { _tag: 'UnionType', types },
        t.UnionType,
      );
    };

  // A subclass may override `decode`, and its helpers then go by that.
  const decoderOf = (codec: t.Any): Node => {
    if (codec.constructor.prototype === own) return nodeOf(codec);
    const decoder = new t.Type(codec.name, codec.is, (value) => codec.decode(value), codec.encode);
    return new Node(foreignShape(decoder), codec);
  };

  // No check can be collected through a subclass's `decode`, so one that it only inherits is passed by.
  const decodeAsync = (codec: t.Any, conclude: typeof orThrow) => async (value: unknown) => {
    const isInherited = Object.getPrototypeOf(codec).decode === (own as t.Any).decode;
    const node = isInherited && awaits(codec) ? nodeOf(codec) : decoderOf(codec);
    const checks: AsyncCheck[] = [];
    const result = execute(value, node, DECODING, undefined, checks);
    return conclude(node, value, (await awaitChecks(value, node, result, checks)) ?? result);
  };

  const addChecks = (
    codec: t.Any,
    checks: ((value: unknown) => unknown)[],
    isAsync: boolean,
  ): unknown => {
    for (const check of checks) requireFunction(check, 'a check');
    return derive(own, codec, checkShape({ inner: nodeOf(codec), checks, isAsync }));
  };

  const annotate = (codec: t.Any, notes: Partial<ShapeOf<'annotated'>>): unknown => {
    const inner = nodeOf(codec);
    // Notes share one shape, so that a later one replaces an earlier one of its kind.
    const { shape } = inner;
    const earlier = shape.type === 'annotated' && !shape.mapMessage ? shape : undefined;
    const limits = (earlier?.limits || notes.limits) && { ...earlier?.limits, ...notes.limits };
    const parts = { inner, ...earlier, metadata: undefined, ...notes, limits, source: inner };
    return derive(own, codec, annotatedShape(parts));
  };

  const recover = (codec: t.Any, when: 'missing' | 'invalid', given: unknown): unknown => {
    const shape = recoverShape({ inner: nodeOf(codec), when, ...supplyOf(given) });
    // It shows no tag, since it accepts more. Its errors still have the inner positions,
    // so it has the inner class, and the parts that a tool expects of that class.
    const Class = classOf(codec);
    const parts: Record<string, unknown> = {};
    for (const key of ['types', 'type', 'predicate'])
      if (Class && key in codec) parts[key] = codec[key as keyof t.Any];
    return assemble(plain, shape, () => codec.name, parts, Class);
  };

  defineOnDemand(own, {
    assertDecode(codec) {
      const node = decoderOf(codec);
      return (value: unknown) => orThrow(node, value, execute(value, node, DECODING));
    },
    safeDecode(codec) {
      const node = decoderOf(codec);
      return (value: unknown) => safely(node, value, execute(value, node, DECODING));
    },
    assertDecodeAsync: (codec) => decodeAsync(codec, orThrow),
    safeDecodeAsync: (codec) => decodeAsync(codec, safely),
    '~standard': (codec) => ({
      version: 1,
      vendor: 'util-en-garde',
      validate: (value: unknown) =>
        awaits(codec)
          ? codec.safeDecodeAsync(value).then(toStandard)
          : toStandard(codec.safeDecode(value)),
    }),
    optional: allow(Kind.Undefined, t.undefined),
    nullable: allow(Kind.Null, t.null),
    nullish: allow(Kind.Null | Kind.Undefined, t.null, t.undefined),
  });

  const methods: ThisType<any> = {
    get name(): string {
      const name =
        typeof this[NAME] === 'function' ? shorten(this[NAME](), LONGEST_NAME) : this[NAME];
      // Unlike an assignment, this lets a frozen codec be.
      Reflect.set(this, NAME, name);
      return name;
    },
    set name(name: string) {
      this[NAME] = name;
    },
    // A test runner or a logger that walks an error's contexts would follow `.optional` for ever.
    toJSON() {
      return { name: this.name };
    },
    pipe(next: t.Any, name?: string) {
      const shape = pipeShape(nodeOf(this), nodeOf(next));
      return assemble(plain, shape, name ?? (() => `pipe(${this.name}, ${next.name})`));
    },
    transform(map: (value: unknown) => unknown) {
      const decode = mapping(map, 'a transform');
      const to = new Node(kindShape(Kind.All), this);
      const shape = convertShape({
        from: nodeOf(this),
        to,
        decode,
        encode: undefined,
        isTrusted: true,
      });
      return assemble(plain, shape, () => this.name);
    },
    normalize(map: (value: unknown) => unknown) {
      return derive(own, this, normalizeShape(nodeOf(this), mapping(map, 'a normalize')));
    },
    check(...checks: ((value: unknown) => unknown)[]) {
      return addChecks(this, checks, false);
    },
    checkAsync(...checks: ((value: unknown) => unknown)[]) {
      return addChecks(this, checks, true);
    },
    checkFields(keys: readonly string[], check: (value: unknown) => unknown) {
      return derive(own, this, fieldCheckShape(this, keys, check));
    },
    refine(predicate: (value: unknown) => boolean, given?: string | ProblemFields) {
      const { message = 'failed a refinement', path = [] } =
        kindName(given) === 'object' ? (given as ProblemFields) : { message: given as string };
      requireMessage(message);
      requireArgument(Array.isArray(path), path, 'a path array');
      return derive(own, this, gate(nodeOf(this), predicate, { code: 'custom', message, path }));
    },
    mapMessages(map: MapMessage) {
      requireFunction(map, 'a message');
      const mapMessage: MapMessage = (issue) => {
        const message = refusePromise(map(issue)) ?? undefined;
        if (message !== undefined) requireMessage(message);
        return message;
      };
      return derive(own, this, annotatedShape({ inner: nodeOf(this), mapMessage }));
    },
    withMessage(message: string) {
      requireMessage(message);
      return annotate(this, { message });
    },
    describe(description: string) {
      return annotate(this, { metadata: { description } });
    },
    meta(metadata: Metadata) {
      requireArgument(kindName(metadata) === 'object', metadata, 'an object of metadata');
      return annotate(this, { metadata: { ...metadata } });
    },
    withLimits(limits: Limits) {
      for (const [key, limit] of Object.entries(limits)) {
        if (!/^max(Depth|Issues)$/.test(key) || !(limit === undefined || limit >= 1)) {
          throw new RangeError('The limits are maxDepth and maxIssues, each at least 1');
        }
      }
      return annotate(this, { limits });
    },
    withDefault(value: unknown) {
      return recover(this, 'missing', value);
    },
    withFallback(value: unknown) {
      return recover(this, 'invalid', value);
    },
  };
  for (const [key, method] of Object.entries(Object.getOwnPropertyDescriptors(methods))) {
    Object.defineProperty(own, key, { ...method, enumerable: false });
  }
}
