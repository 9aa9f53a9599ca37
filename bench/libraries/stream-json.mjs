// `streamArray`, as its manual has it, with the tokens that it does not need switched off.
import { Readable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import { streamArray } from 'stream-json/streamers/stream-array.js';
import { accept } from './en-garde.mjs';

export function readItems(schema) {
  const decode = accept(schema);
  return (response, use) => {
    const items = streamArray.withParserAsStream({ streamValues: false });
    items.on('data', ({ value }) => use(decode(value)));
    return pipeline(Readable.fromWeb(response.body), items);
  };
}
