export { BooleanFromString } from './booleans.js';
export { BytesFromBase64 } from './bytes.js';
export { mapFromObject, setFromArray } from './collections.js';
export { DateFromEpochMillis, DateFromISOString, DateFromUnixTime } from './dates.js';
export { BigIntFromString, IntFromString, NumberFromString } from './numbers.js';
export { typedArray } from './typed-arrays.js';
export { URLFromString } from './urls.js';
