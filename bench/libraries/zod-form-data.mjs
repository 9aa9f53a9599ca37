import { z } from 'zod';
import { zfd } from 'zod-form-data';

const FORMS = {
  signUp: zfd.formData({
    email: zfd.text(z.email()),
    name: zfd.text(),
    password: zfd.text(z.string().min(10)),
    age: zfd.numeric(z.int().min(18)),
    plan: z.enum(['free', 'team', 'business']),
    topics: zfd.repeatable(),
    newsletter: zfd.checkbox(),
    referrer: zfd.text(z.string().optional()),
  }),
  order: zfd.formData({
    due: z.coerce.date(),
    address: z.object({ street: zfd.text(), city: zfd.text(), zip: zfd.text() }),
    items: z.array(
      z.object({ sku: zfd.text(), quantity: zfd.numeric(z.int()), price: zfd.numeric() }),
    ),
  }),
};

export function readForm(name) {
  const schema = z.compile(FORMS[name]);
  return (form) => schema.parse(form);
}
