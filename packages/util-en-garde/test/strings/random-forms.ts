// Random codecs that text can carry, each with a maker of values that lose nothing on the way.
import * as g from 'util-en-garde';
import type { Random } from '../arbitraries/random.js';

const { eg } = g;

/** `writes` says that every value writes a field, and so is told from an absent one. */
const form = (codec, make, writes = true) => ({ codec, make, writes });

const KEYS = ['a', 'b', 'userId', 'a.b', 'c[]', '0', 'é &=', '__proto__', 'constructor', 'values'];
const ENTRY_KEYS = ['x', 'y z', '7', '__proto__', 'length'];
const TEXTS = ['x', ' ', ' a ', '1', 'true', 'null', 'a,b', '?&=+%', '[0]', 'é😀\n'];
const NUMBERS = [0, -0, 1, -1.5, 0.1, 1e21, 5e-324, 2 ** 53, 2 ** 69, Number.MAX_VALUE];

function single(random: Random) {
  const among = (codec, values) => form(codec, () => random.pick(values));
  const dates = [new Date(0), new Date(1_700_000_000_000), new Date(-8.64e15)];
  return random.pick([
    among(eg.string, TEXTS),
    among(eg.number, NUMBERS),
    among(eg.int.check(g.min(-5)), [0, -5, Number.MAX_SAFE_INTEGER]),
    among(eg.bigint, [0n, -(2n ** 80n)]),
    among(eg.boolean, [true, false]),
    among(eg.literals('all', 2, false), ['all', 2, false]),
    among(random.pick([eg.date, g.DateFromISOString, g.DateFromUnixTime]), dates),
    among(g.IntFromString, [1, -2]),
    among(eg.union([eg.int, eg.boolean, eg.date, eg.string]), [3, true, dates[1], 'x', ' ']),
    among(g.t.union([g.t.number, g.t.literal('x')]), [1.5, 'x']),
  ]);
}

function fields(random: Random, depth: number, keys = KEYS) {
  const names = [...new Set([random.pick(keys), ...random.several(3, () => random.pick(keys))])];
  const entries = names.map((name) => [name, field(random, depth)] as const);
  const props = Object.fromEntries(entries.map(([name, { codec }]) => [name, codec]));
  const make = () =>
    Object.fromEntries(
      entries.map(([name, it]) => [name, it.make()]).filter(([, value]) => value !== undefined),
    );
  return { props, make, writes: entries.some(([, it]) => it.writes) };
}

function field(random: Random, depth: number) {
  const inner = anyForm(random, depth);
  if (!inner.writes || random.oneIn(2)) return inner;
  const codec = inner.codec instanceof g.Codec ? inner.codec : new g.Codec(inner.codec);
  const or = (absent) => () => (random.oneIn(3) ? absent : inner.make());
  return random.pick([
    form(codec.optional, or(undefined), false),
    form(codec.nullable, or(null), false),
    form(codec.withDefault(inner.make), inner.make),
    form(codec.refine(() => true).describe('A note'), inner.make),
    form(
      codec.normalize((value) => value).mapMessages(({ code }) => code),
      inner.make,
    ),
    form(
      eg.lazy(() => codec),
      inner.make,
    ),
  ]);
}

function written(random: Random, depth: number) {
  const inner = field(random, depth);
  return inner.writes ? inner : single(random);
}

export function randomObject(random: Random, depth: number) {
  const { props, make, writes } = fields(random, depth - 1);
  const object = eg.object(props);
  switch (random.below(10)) {
    case 5: {
      const derive = random.pick([g.deepExact, g.deepExactStrict, g.fromSnakeCase, g.nullAsAbsent]);
      return form(derive(object), make, writes);
    }
    case 6: {
      const names = Object.keys(props).map((key) => [key, `${key}-w`]);
      return form(g.renameKeys(object, Object.fromEntries(names)), make, writes);
    }
    case 7: {
      // An absent key of a patch is no `null` or empty list, so each of these writes a field.
      const [a, b] = [single(random), single(random)];
      const patch = g.deepPartial(eg.object({ a: a.codec, sub: eg.object({ b: b.codec }) }));
      const patches = () => [{ a: a.make() }, { sub: { b: b.make() } }];
      return form(patch, () => random.pick(patches()));
    }
    case 3: {
      const more = fields(random, depth - 1, ['p', 'q']);
      // io-ts itself loses a key of this name.
      if (Object.hasOwn(props, '__proto__')) return form(object, make, writes);
      const both = g.t.intersection([g.t.type(props), g.t.type(more.props)]);
      const codec = g.fromIoTs(random.oneIn(2) ? both : g.t.exact(both));
      return form(codec, () => ({ ...make(), ...more.make() }), writes);
    }
    case 4: {
      const rest = written(random, depth - 1);
      return form(eg.objectWithRest(props, rest.codec), () => ({ ...make(), x: rest.make() }));
    }
    case 0:
      return form(random.pick([eg.exact, eg.exactStrict])(object), make, writes);
    case 1: {
      const more = fields(random, depth - 1, ['p', 'q']);
      const both = eg.intersection([object, eg.object(more.props)]);
      const codec = random.oneIn(2) ? both : eg.exactStrict(both);
      return form(codec, () => ({ ...make(), ...more.make() }), writes);
    }
    case 2: {
      const other = fields(random, depth - 1);
      const tags = random.pick([
        ['x', 'y'],
        [1, 2],
        [true, false],
      ]);
      const members = [props, other.props].map((own, index) =>
        eg.object({ ...own, tag: eg.literal(tags[index]) }),
      );
      return form(eg.union(members), () =>
        random.oneIn(2) ? { ...make(), tag: tags[0] } : { ...other.make(), tag: tags[1] },
      );
    }
    default:
      return form(object, make, writes);
  }
}

function anyForm(random: Random, depth: number) {
  if (depth <= 0 || random.oneIn(3)) return single(random);
  if (random.oneIn(3)) return randomObject(random, depth);
  const { codec, make } = written(random, depth - 1);
  const list = () => random.several(3, make);
  const entries = () => random.several(3, () => [random.pick(ENTRY_KEYS), make()]);
  const first = field(random, depth - 1);
  return random.pick([
    form(eg.array(codec), list, false),
    form(eg.nonEmptyArray(codec), () => [make(), ...list()]),
    form(eg.set(codec), () => new Set(list()), false),
    form(eg.tuple([first.codec, codec]), () => [first.make(), make()]),
    form(eg.record(eg.string, codec), () => Object.fromEntries(entries()), false),
    form(eg.strictRecord(eg.string, codec), () => Object.fromEntries(entries()), false),
    form(g.mapFromObject(codec), () => new Map(entries()), false),
  ]);
}
