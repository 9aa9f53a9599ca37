// What the streaming readers get: each text is one item of an array, or the data of one event.
import * as s from '../schema/describe.mjs';
import { issuePages } from './github.mjs';
import { inMixedKeyOrder } from './key-order.mjs';
import { times } from './random.mjs';
import { Row } from './rows.mjs';
import { samples } from './sample.mjs';

export const streamedRows = {
  name: 'streamed-rows',
  schema: Row,
  texts: () => inMixedKeyOrder(samples(Row, 500)),
};

export const streamedIssues = {
  name: 'streamed-issues',
  schema: issuePages.schema.inner,
  texts: () => inMixedKeyOrder(JSON.parse(issuePages.texts()[0])),
};

const TOKENS = ['The', ' quick', ' café', ' is', ' “open”', ',', ' and', ' then', ' it', '.\n'];

/** The chunks of a chat completion, in the form that OpenAI's API streams them. */
export const completionChunks = {
  name: 'completion-chunks',
  schema: s.object({
    id: s.string,
    object: s.literal('chat.completion.chunk'),
    created: s.number,
    ...s.each(s.string, 'model system_fingerprint'),
    choices: s.array(
      s.object({
        index: s.number,
        delta: s.object({ content: s.optional(s.string) }),
        finish_reason: s.nullable(s.literals('stop', 'length', 'tool_calls')),
      }),
    ),
  }),
  texts: () =>
    times(500, (index) => {
      const delta = { content: TOKENS[index % TOKENS.length] };
      return JSON.stringify({
        id: 'chatcmpl-8kQ2vXw7LmN4pR9tYb3ZcD6fGh1Js',
        object: 'chat.completion.chunk',
        created: 1_760_000_000,
        model: 'model-2025-08-07',
        system_fingerprint: 'fp_3b9d41c7e2',
        choices: [{ index: 0, delta, logprobs: null, finish_reason: null }],
      });
    }),
};
