// Its callback, which is far quicker than its TransformStream, then JSON.parse and our codec.
import { createParser } from 'eventsource-parser';
import { accept } from './en-garde.mjs';

export function readEvents(schema) {
  const decode = accept(schema);
  return async (response, use) => {
    const parser = createParser({ onEvent: ({ data }) => use(decode(JSON.parse(data))) });
    const decoder = new TextDecoder();
    for await (const chunk of response.body) parser.feed(decoder.decode(chunk, { stream: true }));
  };
}
