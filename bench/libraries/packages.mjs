/** The npm package behind each library, for imports and for the list of versions. */
export const PACKAGES = {
  'en-garde': 'util-en-garde',
  incumbent: '@cloudflare/util-en-garde',
  'io-ts': 'io-ts',
  zod: 'zod',
  valibot: 'valibot',
  valita: '@badrap/valita',
  arktype: 'arktype',
  typebox: 'typebox',
  ajv: 'ajv',
  'json-bigint': 'json-bigint',
  'lossless-json': 'lossless-json',
  conform: '@conform-to/zod',
  'zod-form-data': 'zod-form-data',
  'stream-json': 'stream-json',
  streamparser: '@streamparser/json',
  'eventsource-parser': 'eventsource-parser',
};
