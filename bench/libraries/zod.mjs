import * as z from 'zod';
import { translate } from '../schema/translate.mjs';
import { zodBuilders, zodJobs } from './zod-builders.mjs';

const builders = zodBuilders(z);

export const { verdict, accept, convert, encode, report } = zodJobs(z, (schema) =>
  translate(schema, builders),
);
