import * as lossless from 'lossless-json';

// Cheaper than its default, which wraps every number in an object. The long ones are all integers.
const parseNumber = (digits) => (digits.length > 15 ? BigInt(digits) : Number(digits));

export const parse = () => (text) => lossless.parse(text, undefined, { parseNumber });
