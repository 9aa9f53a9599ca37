import { eg, email, min, minLength } from 'util-en-garde';
import { fromStrings } from 'util-en-garde/strings';

const FORMS = {
  signUp: eg.object({
    email: eg.string.check(email),
    name: eg.string,
    password: eg.string.check(minLength(10)),
    age: eg.int.check(min(18)),
    plan: eg.literals('free', 'team', 'business'),
    topics: eg.array(eg.string),
    newsletter: eg.boolean.withDefault(false),
    referrer: eg.string.optional,
  }),
  order: eg.object({
    due: eg.date,
    address: eg.object({ street: eg.string, city: eg.string, zip: eg.string }),
    items: eg.array(eg.object({ sku: eg.string, quantity: eg.int, price: eg.number })),
  }),
};

export const readForm = (name) => fromStrings(FORMS[name]).assertDecode;
