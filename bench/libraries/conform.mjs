import { parseSubmission } from '@conform-to/dom/future';
import { coerceFormValue } from '@conform-to/zod/v4/future';
import { z } from 'zod';

const FORMS = {
  signUp: z.object({
    email: z.email(),
    name: z.string(),
    password: z.string().min(10),
    age: z.int().min(18),
    plan: z.enum(['free', 'team', 'business']),
    topics: z.array(z.string()),
    newsletter: z.boolean().default(false),
    referrer: z.string().optional(),
  }),
  order: z.object({
    due: z.date(),
    address: z.object({ street: z.string(), city: z.string(), zip: z.string() }),
    items: z.array(z.object({ sku: z.string(), quantity: z.int(), price: z.number() })),
  }),
};

export function readForm(name) {
  const schema = z.compile(coerceFormValue(FORMS[name]));
  return (form) => schema.parse(parseSubmission(form).payload);
}
