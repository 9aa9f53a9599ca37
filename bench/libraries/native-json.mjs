// What `parseJson` replaces: JSON.parse, then the same codec.
import { accept } from './en-garde.mjs';

export function parse(schema) {
  const decode = accept(schema);
  return (text) => decode(JSON.parse(text));
}
