import * as incumbent from '@cloudflare/util-en-garde';
import * as successor from 'util-en-garde';
import { describe, expect, test, vi } from 'vitest';
import { ForeignDate } from '../compatibility/foreign-date.js';
import { EPOCH, ISO } from './verdicts.js';

describe.each([
  ['the incumbent', incumbent],
  ['util-en-garde', successor],
])('in %s', (_, { eg, t, Codec, ObjectCodec }) => {
  test('a subclass of Codec has its own members and the inherited ones', () => {
    class Moment extends Codec {
      unit = 'ms';
      constructor() {
        super(ForeignDate);
      }
      millis(value) {
        return `${this.assertDecode(value).getTime()} ${this.unit}`;
      }
    }
    const moment = new Moment();
    expect(moment.millis(ISO)).toBe('0 ms');
    expect(moment.name).toBe('ForeignDate');
    expect(eg.object({ at: moment.optional }).encode({ at: EPOCH })).toEqual({ at: ISO });
  });

  test('containers and helpers follow a validate that a subclass replaces', () => {
    class Trimmed extends Codec {
      validate = (value, context) => t.string.validate(value?.trim?.() ?? value, context);
    }
    const trimmed = new Trimmed(eg.string);
    expect(trimmed.decode(' a ').right).toBe('a');
    expect(trimmed.assertDecode(' a ')).toBe('a');
    expect(eg.array(trimmed.optional).assertDecode([' a '])).toEqual(['a']);
  });

  test('a subclass may wrap the validate and the encode that it inherits', () => {
    class Loud extends Codec {
      constructor() {
        super(eg.string);
        const { validate, encode } = this;
        this.validate = (value, context) => validate(String(value), context);
        this.encode = (text) => encode(text).toUpperCase();
      }
    }
    expect(eg.array(new Loud()).assertDecode([1])).toEqual(['1']);
    expect(eg.array(new Loud()).encode(['a'])).toEqual(['A']);
  });

  test('a subclass may override decode, and assertDecode follows it', () => {
    class Lenient extends Codec {
      decode(value) {
        return super.decode(Number(value));
      }
    }
    expect(new Lenient(t.number).assertDecode('1')).toBe(1);
  });

  test('a subclass may have fields named like the members that we add', () => {
    class Column extends Codec {
      constructor(codec) {
        super(codec);
        this.type = 'varchar';
        this.type = 'text';
        this.name = 'Column';
        this.assertDecode = () => 'own';
      }
    }
    const column = new Column(eg.array(eg.string));
    expect([column.type, column.name, column.assertDecode()]).toEqual(['text', 'Column', 'own']);
    expect(() => eg.object({ column }).assertDecode({ column: [1] })).toThrow(/column/);
  });

  test('a test can spy on assertDecode before its first use', () => {
    for (const codec of [eg.object({}), eg.union([eg.object({}), eg.null])]) {
      const spy = vi.spyOn(codec, 'assertDecode').mockReturnValueOnce('mocked');
      expect([codec.assertDecode({}), codec.assertDecode({})]).toEqual(['mocked', {}]);
      expect(spy).toHaveBeenCalledTimes(2);
      spy.mockRestore();
      expect(() => codec.assertDecode(1)).toThrow(Error);
    }
  });

  test('ObjectCodec wraps an io-ts object, and can be subclassed', () => {
    class Table extends ObjectCodec {
      get columns() {
        return Object.keys(this.props);
      }
    }
    const table = new Table(t.type({ id: t.number, at: ForeignDate }));
    expect(table.columns).toEqual(['id', 'at']);
    expect(table.assertDecode({ id: 1, at: ISO })).toEqual({ id: 1, at: EPOCH });
    expect(eg.pick(table, ['id']).create({ id: 1 })).toEqual({ id: 1 });
  });
});

describe('a subclass keeps a member that a codec has too', () => {
  const { eg, Codec } = successor;
  const sources = [eg.literals('a', 'b'), eg.literals('a'), eg.exact(eg.object({}))];
  const keys = ['values', 'props', 'meta', 'transform', 'checkFields', 'safeDecodeAsync'];

  test.each(keys)('%s, as a method, a getter or a field', (key) => {
    const own = () => 'own';
    class WithMethod extends Codec<any> {
      [key]() {
        return 'own';
      }
    }
    class WithGetter extends Codec<any> {
      get [key]() {
        return own;
      }
    }
    class WithField extends Codec<any> {
      [key] = own;
    }
    for (const Class of [WithMethod, WithGetter, WithField])
      for (const source of sources) {
        const codec = new Class(source);
        expect(codec[key]()).toBe('own');
        expect(codec.optional.safeDecode('a').success).toBe(source.is('a'));
      }
  });
});
