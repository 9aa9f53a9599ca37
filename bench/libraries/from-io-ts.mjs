// The declarations of io-ts.mjs, unchanged, through `fromIoTs`.
import { fromIoTs } from 'util-en-garde';
import { build } from './io-ts.mjs';

export const adopt = (type) => fromIoTs(type);
export const accept = (schema) => fromIoTs(build(schema)).assertDecode;
export const convert = accept;
