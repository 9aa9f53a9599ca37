import * as z from 'zod';
import { translate } from '../schema/translate.mjs';
import { zodBuilders, zodJobs } from './zod-builders.mjs';

// `strict` makes a schema that zod cannot compile an error here, not a quietly slower entry.
const compile = (type) => z.compile(type, { strict: true });
const builders = zodBuilders(z, compile);

export const { verdict, accept, convert, report } = zodJobs(z, (schema) => {
  const type = translate(schema, builders);
  return schema.kind === 'tree' ? type : compile(type);
});
