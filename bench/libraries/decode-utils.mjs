import { decodeEvents, decodeItems } from 'decode-utils';
import { build } from './en-garde.mjs';

export function readItems(schema) {
  const read = decodeItems(build(schema));
  return async (response, use) => {
    for await (const item of read(response)) use(item);
  };
}

export function readEvents(schema) {
  const read = decodeEvents(build(schema));
  return async (response, use) => {
    for await (const { data } of read(response)) use(data);
  };
}
