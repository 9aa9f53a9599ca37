import { parseJson } from 'util-en-garde/json';
import { build } from './en-garde.mjs';

export function parse(schema) {
  const codec = build(schema);
  return (text) => parseJson(codec, text);
}
