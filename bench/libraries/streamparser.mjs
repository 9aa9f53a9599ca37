// Its callback, keeping no item that it has given.
import { JSONParser } from '@streamparser/json';
import { accept } from './en-garde.mjs';

export function readItems(schema) {
  const decode = accept(schema);
  return async (response, use) => {
    const parser = new JSONParser({ paths: ['$.*'], keepStack: false });
    parser.onValue = ({ value }) => use(decode(value));
    for await (const chunk of response.body) parser.write(chunk);
  };
}
