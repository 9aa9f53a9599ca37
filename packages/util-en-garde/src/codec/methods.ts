import * as t from 'io-ts';
import { suppliesValue } from '../engine/analysis.js';
import { Kind } from '../engine/kinds.js';
import { Direction, Node, nodeOf } from '../engine/node.js';
import type { Limits, Shape, ShapeOf } from '../engine/shape.js';
import { refusePromise } from '../engine/state.js';
import type { Problem } from '../issues/problem.js';
import { requireFunction } from './arguments.js';
import { assemble, NAME, showStructure } from './assemble.js';
import { runOrThrow, safeDecode } from './results.js';
import { supplyOf } from './supply.js';

const NULL = new Node({ type: 'kind', kinds: Kind.Null }, t.null);
const UNDEFINED = new Node({ type: 'kind', kinds: Kind.Undefined }, t.undefined);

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
  return { type: 'check', inner, checks: [check], narrows: true };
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
  makers: Record<string, (node: Node) => unknown>,
): void {
  for (const [key, make] of Object.entries(makers)) {
    const keep = (codec: object, value: unknown): unknown => {
      Reflect.defineProperty(codec, key, { value, writable: true, configurable: true });
      return value;
    };
    Object.defineProperty(prototype, key, {
      get() {
        return keep(this, make(nodeOf(this)));
      },
      set(value) {
        keep(this, value);
      },
      configurable: true,
    });
  }
}

/** Implements `Methods`. A method that keeps the type makes an `own`, and any other a `plain`. */
export function defineMethods(own: object, plain: object): void {
  const allow =
    (kinds: Kind, ...others: Node[]) =>
    (node: Node): unknown => {
      const members = [node, ...others];
      const types = members.map(({ codec }) => codec);
      const shape: Shape = {
        type: 'union',
        members,
        keeps: suppliesValue(node) ? kinds : Kind.None,
      };
      return Object.assign(
        assemble(plain, shape, () => unionName(types)),
        { _tag: 'UnionType', types },
      );
    };

  const annotate = (codec: t.Any, notes: Partial<ShapeOf<'annotated'>>): unknown => {
    const inner = nodeOf(codec);
    // Notes share one shape, so that a later one replaces an earlier one of its kind.
    const earlier = inner.shape.type === 'annotated' ? inner.shape : undefined;
    const limits = (earlier?.limits || notes.limits) && { ...earlier?.limits, ...notes.limits };
    return derive(own, codec, { type: 'annotated', inner, ...earlier, ...notes, limits });
  };

  const recover = (codec: t.Any, when: 'missing' | 'invalid', given: unknown): unknown =>
    assemble(
      plain,
      { type: 'recover', inner: nodeOf(codec), when, ...supplyOf(given) },
      () => codec.name,
    );

  defineOnDemand(own, {
    assertDecode: (node) => (value: unknown) => runOrThrow(node, Direction.Decode, value),
    safeDecode: (node) => (value: unknown) => safeDecode(node, value),
    '~standard': (node) => ({
      version: 1,
      vendor: 'util-en-garde',
      validate(value: unknown) {
        const result = safeDecode(node, value);
        return result.success ? { value: result.value } : { issues: result.issues };
      },
    }),
    optional: allow(Kind.Undefined, UNDEFINED),
    nullable: allow(Kind.Null, NULL),
    nullish: allow(Kind.Null | Kind.Undefined, NULL, UNDEFINED),
  });

  const methods: ThisType<any> = {
    get name(): string {
      return typeof this[NAME] === 'function' ? (this[NAME] = this[NAME]()) : this[NAME];
    },
    set name(name: string) {
      this[NAME] = name;
    },
    pipe(next: t.Any, name?: string) {
      const shape: Shape = { type: 'pipe', from: nodeOf(this), to: nodeOf(next) };
      return assemble(plain, shape, name ?? (() => `pipe(${this.name}, ${next.name})`));
    },
    check(...checks: ((value: unknown) => unknown)[]) {
      for (const check of checks) requireFunction(check, 'a check');
      return derive(own, this, { type: 'check', inner: nodeOf(this), checks });
    },
    refine(predicate: (value: unknown) => boolean, message = 'failed a refinement') {
      return derive(own, this, gate(nodeOf(this), predicate, { code: 'custom', message }));
    },
    withMessage(message: string) {
      return annotate(this, { message });
    },
    describe(description: string) {
      return annotate(this, { description });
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
