import { generateText, tool } from 'ai';
import { MockLanguageModelV3 } from 'ai/test';
import { DateFromISOString, eg } from 'util-en-garde';
import { withJsonSchema } from 'util-en-garde/json-schema';
import { expect, test } from 'vitest';
import { compile } from '../validators.js';

/** Has a mock model call a tool. It gives the schema that the model saw, and what came of the call. */
async function callTool(codec, input) {
  const model = new MockLanguageModelV3({
    doGenerate: {
      content: [
        { type: 'tool-call', toolCallId: '1', toolName: 'act', input: JSON.stringify(input) },
      ],
      finishReason: { unified: 'tool-calls', raw: undefined },
      usage: { inputTokens: {}, outputTokens: {} },
      warnings: [],
    },
  });
  const act = tool({ inputSchema: withJsonSchema(codec), execute: (decoded) => decoded });
  const { content } = await generateText({ model, prompt: 'Go', tools: { act } });
  return { schema: model.doGenerateCalls[0].tools[0].inputSchema, outcome: content.at(-1) };
}

const Booking = eg
  .object({
    guests: eg.int.refine((n) => n !== 13, 'is unlucky').describe('How many'),
    at: DateFromISOString,
  })
  .meta({ id: 'Booking' });

test('the model sees the wire side, and the tool gets the decoded value', async () => {
  const { schema, outcome } = await callTool(Booking, { guests: 2, at: '1970-01-01T00:00:00Z' });
  expect(schema).toMatchObject({
    type: 'object',
    properties: {
      guests: { type: 'integer', description: 'How many' },
      at: { format: 'date-time' },
    },
  });
  expect(outcome.output).toEqual({ guests: 2, at: new Date(0) });
});

test('the rule that the schema leaves out still stops the call', async () => {
  const { outcome } = await callTool(Booking, { guests: 13, at: '1970-01-01T00:00:00Z' });
  expect(outcome.type).toBe('tool-error');
  expect(String(outcome.error)).toContain('is unlucky');
});

const A = eg.object({ a: eg.string });
const B = eg.partial({ b: eg.string });
const Named = A.meta({ id: 'A' });
const Tree = eg.recursion('Tree', (self) => eg.intersection([Named, eg.partial({ next: self })]));
const ab = { a: 'a', b: 'b' };

test.each([
  ['objects', eg.intersection([A, B]), ab],
  ['codecs with ids', eg.intersection([Named, B.meta({ id: 'B' })]), ab],
  ['a strict whole', eg.exactStrict(eg.intersection([A, B])), ab],
  ['an object and a union', eg.intersection([B, eg.union([Named, eg.object({ c: eg.int })])]), ab],
  [
    'two fields of one name',
    eg.intersection([eg.object({ x: eg.array(A) }), eg.object({ x: eg.array(B).nullable })]),
    { x: [ab] },
  ],
  [
    'one codec at two depths',
    eg.intersection([Named, eg.object({ x: eg.intersection([Named, B]) })]),
    { a: 'a', x: ab },
  ],
  ['a recursion', eg.intersection([Tree, B]), { ...ab, next: { a: 'a', next: { a: 'a' } } }],
])(
  'an intersection of %s can still be met once the SDK has closed every object',
  async (_, codec, input) => {
    const { schema, outcome } = await callTool(codec, input);
    expect([input, {}].map(compile(schema, 'draft-07'))).toEqual([true, false]);
    expect(outcome.output).toEqual(input);
  },
);
