import { Client } from '@modelcontextprotocol/client';
import { InMemoryTransport, McpServer } from '@modelcontextprotocol/server';
import { DateFromISOString, eg } from 'util-en-garde';
import { withJsonSchema } from 'util-en-garde/json-schema';
import { expect, onTestFinished, test } from 'vitest';

async function serve(Input, Output, run) {
  const server = new McpServer({ name: 'test', version: '1' });
  const schemas = { inputSchema: withJsonSchema(Input), outputSchema: withJsonSchema(Output) };
  server.registerTool('act', schemas, (input) => ({ content: [], structuredContent: run(input) }));
  const client = new Client({ name: 'test', version: '1' });
  const [near, far] = InMemoryTransport.createLinkedPair();
  await Promise.all([server.connect(far), client.connect(near)]);
  onTestFinished(() => client.close());
  const { tools } = await client.listTools();
  return { listed: tools[0], call: (input) => client.callTool({ name: 'act', arguments: input }) };
}

const Guest = eg
  .object({ name: eg.string.refine((name) => name !== '', 'is empty') })
  .meta({ id: 'Guest' });
const Booking = eg
  .object({ guests: eg.array(Guest), at: DateFromISOString })
  .meta({ id: 'Booking' });
const Receipt = eg.exact(eg.object({ year: eg.int, host: Guest })).meta({ id: 'Receipt' });
const book = ({ guests, at }) => ({ year: at.getUTCFullYear(), host: guests[0] });

test('a tool is listed with both schemas, gets the decoded value, and its result passes the client', async () => {
  const { listed, call } = await serve(Booking, Receipt, book);
  expect(listed.inputSchema).toMatchObject({
    type: 'object',
    properties: { guests: { items: { $ref: '#/$defs/Guest' } } },
    $defs: { Guest: { type: 'object' } },
  });
  expect(listed.outputSchema).toMatchObject({ type: 'object', additionalProperties: false });
  expect(listed.outputSchema).not.toHaveProperty('$id');
  const { structuredContent } = await call({
    guests: [{ name: 'Ada' }],
    at: '2024-01-31T12:00:00Z',
  });
  expect(structuredContent).toEqual({ year: 2024, host: { name: 'Ada' } });
});

test('the rule that the schema leaves out still stops the call', async () => {
  const { call } = await serve(Booking, Receipt, book);
  const { isError, content } = await call({ guests: [{ name: '' }], at: '2024-01-31T12:00:00Z' });
  expect([isError, content[0].text]).toEqual([
    true,
    expect.stringContaining('guests.0.name: is empty'),
  ]);
});

test('a tool with a transform and an asynchronous check is listed, and runs both', async () => {
  const name = eg.string
    .checkAsync(async (text) =>
      text === 'taken' ? { code: 'custom', message: 'is taken' } : undefined,
    )
    .transform((text) => text.length);
  const { listed, call } = await serve(
    eg.object({ name }),
    eg.object({ name: eg.int }),
    (input) => input,
  );
  expect(listed.inputSchema.properties).toEqual({ name: { type: 'string' } });
  expect((await call({ name: 'Ada' })).structuredContent).toEqual({ name: 3 });
  expect((await call({ name: 'taken' })).content[0].text).toContain('name: is taken');
});

test('an intersection is listed as one object, and a recursion with its properties', async () => {
  const Tree = eg.recursion('Tree', (self) => eg.object({ children: eg.array(self) }));
  const Both = eg.intersection([eg.object({ a: eg.string }), eg.partial({ b: eg.string })]);
  const { listed, call } = await serve(Both, Tree, () => ({ children: [{ children: [] }] }));
  expect(Object.keys(listed.inputSchema.properties)).toEqual(['a', 'b']);
  expect(Object.keys(listed.outputSchema.properties)).toEqual(['children']);
  expect((await call({ a: 'a' })).structuredContent).toEqual({ children: [{ children: [] }] });
});
