export { greaterThan, lessThan, max, min } from './bounds.js';
export { email, ipv4, ipv6, isoDate, isoDateTime, url, uuid } from './formats.js';
export { maxLength, minLength } from './lengths.js';
export { multipleOf } from './multiple-of.js';
export { pattern } from './pattern.js';
