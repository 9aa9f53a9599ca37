import { eg } from 'util-en-garde';
import { compile } from 'util-en-garde/compile';
import { describe, expect, test } from 'vitest';
import { compileWhenHot } from '../../../src/engine/compiler/heat.js';
import { engine } from '../../../src/engine/runners.js';
import { EPOCH, expectConverts, Instant, ISO, refusals } from '../../codec/verdicts.js';
import { callsGeneratedCode, generated, watchGeneratedCode } from './generated-code.js';

watchGeneratedCode();

const declare = () => eg.array(eg.exact(eg.object({ id: eg.int, at: Instant.optional })));

function expectRightAnswers(codec): void {
  expectConverts(codec, [{ id: 1, at: ISO }], [{ id: 1, at: EPOCH }]);
  expect(codec.assertDecode([{ other: 1, id: 1 }])).toEqual([{ id: 1 }]);
  expect(refusals(codec, [{ id: 'x' }])).toEqual(['type 0.id']);
}

describe('as the Node entry sets it up', () => {
  function use(calls: number, rows: number) {
    engine.watch = compileWhenHot;
    const codec = declare();
    const input = Array.from({ length: rows }, (_, id) => ({ id }));
    for (let call = 0; call < calls; call++) codec.assertDecode(input);
    return codec;
  }

  test('a codec that is seldom used generates nothing', () => {
    use(20, 10);
    expect(generated.made).toBe(0);
  });

  test.each([
    ['many calls', 300, 1],
    ['a few large inputs', 3, 10_000],
  ])('%s make a codec compile itself', (_, calls, rows) => {
    const codec = use(calls, rows);
    expect(callsGeneratedCode(() => codec.decode([]))).toBe(true);
    expectRightAnswers(codec);
  });

  test('where code generation is forbidden, a hot codec stays interpreted', () => {
    generated.isForbidden = true;
    expectRightAnswers(use(300, 1));
  });
});

describe('compile', () => {
  test('returns its codec, which runs generated code from the first call', () => {
    const codec = declare();
    expect(compile(codec)).toBe(codec);
    expect(callsGeneratedCode(() => codec.decode([]))).toBe(true);
    expect(callsGeneratedCode(() => codec.is([]))).toBe(true);
    expect(callsGeneratedCode(() => codec.encode([]))).toBe(true);
  });

  test('leaves a codec interpreted where code generation is forbidden', () => {
    generated.isForbidden = true;
    expectRightAnswers(compile(declare()));
  });

  test('does all that it needs at once, since a Worker forbids it later', () => {
    const Tree = eg.lazy(() => eg.object({ rows: declare(), next: Tree.optional }));
    const codec = compile(Tree.check(() => undefined));
    generated.isForbidden = true;
    const before = generated.calls;
    codec.assertDecode({ rows: [] });
    const shallow = generated.calls - before;
    const rows = [{ other: 1, id: 1 }];
    expect(codec.assertDecode({ rows: [], next: { rows } }).next.rows).toEqual([{ id: 1 }]);
    expect(generated.calls - before).toBeGreaterThan(3 * shallow);
  });

  test('refuses what is not a codec', () => {
    expect(() => compile({} as never)).toThrow('Expected a codec, received object');
  });
});
