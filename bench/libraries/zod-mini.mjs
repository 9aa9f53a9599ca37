// The form of zod that is quickest to declare. It generates no code.
import * as z from 'zod/mini';
import { translate } from '../schema/translate.mjs';
import { zodBuilders, zodJobs } from './zod-builders.mjs';

const builders = zodBuilders(z);

export const acceptOnce = zodJobs(z, (schema) => translate(schema, builders)).accept;
