import { isStackOverflow } from '../../engine/callbacks.js';
import type { Properties } from '../../engine/properties.js';
import { Char, startsNumber } from '../text/characters.js';
import { Cursor } from '../text/cursor.js';
import type { Outline } from '../text/outline.js';
import { errorAt } from '../text/syntax-error.js';
import { Verbatim } from '../verbatim.js';
import { Want } from './leaves.js';
import type { Entries, Entry, Plan } from './plan.js';
import { type Offers, Reading } from './reading.js';

/**
 * Walks the text beside its parsed value. Where all viewers agree, the exact value replaces
 * the parsed one; where they differ, the source is offered and the value is left alone.
 *
 * The earlier of two duplicate keys is walked beside the later one's value. So nothing here
 * trusts the value to match the text, and the later key puts right what the earlier one did.
 */
class Collector {
  readonly cursor: Cursor;

  constructor(
    private readonly reading: Reading,
    outline?: Outline,
  ) {
    this.cursor = new Cursor(reading.text, outline);
  }

  /** `holder` has `key` as its own. */
  visit(plan: Plan, holder: any, key: string | number): void {
    const { cursor, reading } = this;
    const start = cursor.at;
    const code = cursor.peek();
    const value: unknown = holder[key];

    if (plan.agreed === Want.ValueText) cursor.passValue();
    else if (code === Char.OpenBrace && isParsedObject(value)) this.visitEntries(plan, value);
    else if (code === Char.OpenBracket && Array.isArray(value)) this.visitItems(plan, value);
    else cursor.passValue();

    if (!(plan.wants & Want.ValueText || (plan.wants && startsNumber(code) && isNumeric(value))))
      return;
    const end = cursor.at;
    if (plan.agreed) {
      holder[key] = reading.exactly(plan.agreed, start, end);
      reading.taken?.push({ start, end });
    } else {
      this.offersOf(holder)[key] = { start, end };
    }
  }

  private offersOf(holder: object): Offers {
    const byHolder = (this.reading.offers ??= new Map<unknown, Offers>());
    let offers = byHolder.get(holder);
    if (!offers) byHolder.set(holder, (offers = Object.create(NO_KEYS) as Offers));
    return offers;
  }

  private visitEntries(plan: Plan, object: Properties): void {
    const { cursor } = this;
    const { byLength, others } = plan.entries(object);
    for (let more = cursor.enter(); more; more = cursor.next()) {
      cursor.passKey();
      const entry = this.findEntry(byLength);
      const inner = entry ? entry.plan : others;
      const key = entry ? entry.key : inner ? cursor.key() : '';
      if (inner && Object.hasOwn(object, key)) this.visit(inner, object, key);
      else cursor.passValue();
    }
  }

  private findEntry(byLength: Entries['byLength']): Entry | undefined {
    const { cursor } = this;
    const length = cursor.keyLength();
    if (length === undefined) {
      const key = cursor.key();
      return byLength[key.length]?.find((entry) => entry.key === key);
    }
    const candidates = length < byLength.length ? byLength[length] : undefined;
    if (!candidates) return undefined;
    for (const entry of candidates) if (cursor.keyIs(entry.key)) return entry;
    return undefined;
  }

  private visitItems(plan: Plan, array: unknown[]): void {
    const { cursor } = this;
    const { leading, others } = plan.items();
    for (let index = 0, more = cursor.enter(); more; index++, more = cursor.next()) {
      const inner = index < leading.length ? leading[index] : others;
      if (inner && index < array.length) this.visit(inner, array, index);
      else cursor.passValue();
    }
  }
}

// As a prototype it makes `__proto__` a plain key, and unlike `null` it keeps an object fast.
const NO_KEYS = /* @__PURE__ */ Object.create(null);

function isParsedObject(value: unknown): value is Properties {
  if (typeof value !== 'object' || value === null) return false;
  return !Array.isArray(value) && !(value instanceof Verbatim);
}

function isNumeric(value: unknown): boolean {
  return typeof value === 'number' || typeof value === 'bigint' || value instanceof Verbatim;
}

// V8 drops a class's layout with its last instance, and the optimised code along with it.
// Without these, a walk after a full garbage collection takes more than twice as long.
const specimens: object[] = [];

/** Takes from the text what the plan asks for. */
export function collectSources(plan: Plan, reading: Reading, outline?: Outline): void {
  if (specimens.length === 0) {
    const idle = new Reading('0', reading.settings, 0, []);
    specimens.push(new Collector(idle), new Verbatim('0', 'number'));
  }
  const collector = new Collector(reading, outline);
  try {
    collector.visit(plan, reading.root, 0);
  } catch (error) {
    if (!isStackOverflow(error)) throw error;
    const cause = 'The JSON is nested too deeply for the call stack';
    throw errorAt(reading.text, collector.cursor.at, 'too_deep', cause);
  }
}
