// Forms as a browser posts them. Each library declares them in its own file, in its own idiom.
import { createRandom, times } from './random.mjs';

function signUp({ below, pick }) {
  const value = {
    email: `user${below(1e6)}@example.com`,
    name: pick(['Ada Lovelace', 'Zoë Müller', 'Grace Hopper']),
    password: `correct horse ${below(1e6)}`,
    age: 18 + below(60),
    plan: pick(['free', 'team', 'business']),
    topics: ['engines', 'looms', 'compilers'].slice(below(4)),
    newsletter: below(2) === 0,
    ...(below(2) === 0 && { referrer: 'a friend' }),
  };
  const { topics, newsletter, referrer = '', ...texts } = value;
  const fields = [
    ...Object.entries({ ...texts, referrer }),
    ...topics.map((topic) => ['topics', topic]),
    ...(newsletter ? [['newsletter', 'on']] : []),
  ];
  return { value, fields };
}

function order({ below, pick }) {
  const address = {
    street: `${below(200)} Main Street`,
    city: pick(['Oslo', 'Lyon']),
    zip: '0150',
  };
  const items = times(10, () => ({
    sku: `SKU-${below(1e5)}`,
    quantity: 1 + below(9),
    price: below(1e4) / 100,
  }));
  const due = `2024-05-${10 + below(20)}`;
  const named = (prefix, object) => Object.entries(object).map(([key, it]) => [prefix + key, it]);
  const fields = [
    ['due', due],
    ...named('address.', address),
    ...items.flatMap((item, index) => named(`items[${index}].`, item)),
  ];
  return { value: { due: new Date(due), address, items }, fields };
}

function forms(name, make, faults) {
  const random = createRandom(1_000_003);
  const made = times(16, () => make(random));
  const texts = made.map(({ fields }) => new URLSearchParams(fields).toString());
  const decoded = (text) => made[texts.indexOf(text)].value;
  return { name: `form-${name}`, schema: name, texts: () => texts, decoded, faults };
}

export const signUpForms = forms('signUp', signUp, [
  ['age', 'old'],
  ['age', '17'],
  ['name', ''],
  ['plan', 'gold'],
]);

export const orderForms = forms('order', order, [
  ['due', 'soon'],
  ['address.city', ''],
  ['items[9].quantity', '1.5'],
]);
