// The entry that browsers get, which holds no compiler. Node's own resolution would pass it over.
import { createRequire } from 'node:module';
import { translate } from '../schema/translate.mjs';
import { ourBuilders } from './en-garde-builders.mjs';

const require = createRequire(createRequire(import.meta.url).resolve('util-en-garde/package.json'));
const builders = ourBuilders(require(require('./package.json').exports['.'].default));

export const accept = (schema) => translate(schema, builders).assertDecode;
