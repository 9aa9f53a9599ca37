// TypeScript source for codecs, each with a value of its type, in what the incumbent also accepts.
import { NOUNS, SUFFIXES } from './models.mjs';
import { createRandom, times } from './random.mjs';

const list = (parts) => `[${parts.map(({ code }) => code).join(', ')}]`;

function createWriters(random) {
  let keys = 0;
  const word = () => random.pick(NOUNS) + random.pick(SUFFIXES);
  const string = () => ({ code: 'eg.string', value: 'text' });
  const number = () => ({ code: 'eg.number', value: 1 });
  const boolean = () => ({ code: 'eg.boolean', value: true });
  const primitive = () => random.pick([string, string, string, number, boolean])();
  const optional = ({ code, value }) => ({ code: `${code}.optional`, value });
  const nullable = ({ code }) => ({ code: `eg.union([${code}, eg.null])`, value: null });
  const array = ({ code }) => ({ code: `eg.array(${code})`, value: [] });

  // An API's values are mostly its own, so the checker cannot reuse the work of another union.
  function literals() {
    const values = times(2 + random.below(5), () => `${word()}${random.below(100)}`);
    const members = values.map((value) => ({ code: `eg.literal('${value}')` }));
    return { code: `eg.union(${list(members)})`, value: values[0] };
  }

  function object(field) {
    // Two halves of an intersection never share a key.
    const fields = times(2 + random.below(5), () => [`${word()}${keys++ % 50}`, field()]);
    return {
      code: `eg.object({ ${fields.map(([key, { code }]) => `${key}: ${code}`).join(', ')} })`,
      value: Object.fromEntries(fields.map(([key, { value }]) => [key, value])),
    };
  }

  const both = (a, b) => ({
    code: `eg.intersection(${list([a, b])})`,
    value: { ...a.value, ...b.value },
  });

  /** Small objects that hold and extend earlier ones, with a third of their keys optional. */
  const objects = [];
  function api(name) {
    if (random.below(5) === 0) return literals();
    // The first are the ones that hold no other, which keeps the sample values small.
    const earlier = () => random.pick(objects.slice(0, 60));
    const holders = objects.length < 60 ? [] : [earlier, () => array(earlier())];
    const kinds = [...times(6, () => primitive), literals, literals, ...holders];
    kinds.push(
      () => array(string()),
      () => nullable(string()),
    );
    const field = () => (random.below(3) === 0 ? optional : (it) => it)(random.pick(kinds)());
    const own = object(field);
    objects.push({ code: name, value: own.value });
    return holders.length > 0 && random.below(6) === 0 ? both(earlier(), own) : own;
  }

  return {
    api,
    literals,
    intersections: () => both(object(primitive), object(primitive)),
    // The checker does `eg.string.optional` once for all, and that of an object once for each.
    optional: () => optional(random.pick([(it) => it, array])(object(primitive))),
  };
}

/** 300 declarations in the mix of an API client, or of one construct alone. */
export function declarations(program) {
  const write = createWriters(createRandom(20_121_001))[program];
  return times(300, (index) => ({ name: `Model${index}`, ...write(`Model${index}`) }));
}
