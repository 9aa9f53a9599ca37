// stream-json's tokenizer straight into its assembler, with no stream between them.
import { Assembler } from 'stream-json/core/assembler.js';
import { jsonParser } from 'stream-json/core/parser.js';
import { accept } from './en-garde.mjs';

export function readItems(schema) {
  const decode = accept(schema);
  return async (response, use) => {
    const tokenize = jsonParser({ streamValues: false });
    const assembler = new Assembler();
    const decoder = new TextDecoder();
    for await (const chunk of response.body) {
      for (const token of tokenize(decoder.decode(chunk, { stream: true })).values ?? []) {
        assembler.consume(token);
        if (assembler.depth === 1 && assembler.current.length > 0)
          use(decode(assembler.current.pop()));
      }
    }
  };
}
