import { type Fault, Role } from '../issues/fault.js';
import { Char, startsNumber } from './text/characters.js';
import { Cursor } from './text/cursor.js';
import { lineCounter } from './text/lines.js';
import { isInteger } from './text/numbers.js';

/** A step on the paths of some faults, and where the text has it. */
interface Spot {
  readonly inside: Map<string, Spot>;
  start: number;
  keyStart: number;
  /** Its text, if it is a number. */
  token?: string | undefined;
}

function createSpot(): Spot {
  return { inside: new Map(), start: -1, keyStart: -1 };
}

/** The spots from the root to a fault. */
function addTrail(root: Spot, { steps }: Fault): Spot[] {
  const trail = [root];
  for (let index = steps.length - 1; index >= 0; index--) {
    if (steps[index].role >= Role.Member) continue;
    const { inside } = trail.at(-1)!;
    const key = String(steps[index].key);
    if (!inside.has(key)) inside.set(key, createSpot());
    trail.push(inside.get(key)!);
  }
  return trail;
}

/** One pass over the text, however many spots there are. Of duplicate keys the last counts. */
function findSpots(text: string, root: Spot): void {
  const cursor = new Cursor(text, Infinity);
  const open: { spot: Spot; isObject: boolean; index: number }[] = [];
  let spot: Spot | undefined = root;
  for (;;) {
    const start = cursor.at;
    const code = cursor.peek();
    const isObject = code === Char.OpenBrace;
    let more = false;
    if (spot?.inside.size && (isObject || code === Char.OpenBracket)) {
      more = cursor.enter();
      if (more) open.push({ spot, isObject, index: 0 });
    } else {
      cursor.passValue();
    }
    if (spot) {
      spot.start = start;
      spot.token = startsNumber(code) ? text.slice(start, cursor.at) : undefined;
    }
    while (!more && open.length > 0) if (!(more = cursor.next())) open.pop();
    if (!more) return;

    const holder = open.at(-1)!;
    if (holder.isObject) cursor.passKey();
    spot = holder.spot.inside.get(holder.isObject ? cursor.key() : String(holder.index++));
    if (spot) spot.keyStart = holder.isObject ? cursor.keyStart : cursor.at;
  }
}

/** Gives each fault its line and column. What the text lacks is placed at its container. */
export function addPositions(text: string, faults: readonly Fault[]): void {
  const root = createSpot();
  const trails = faults.map((fault) => addTrail(root, fault));
  findSpots(text, root);

  const placed = faults.map((fault, index) => {
    const trail = trails[index];
    const lacking = trail.findIndex(({ start }, at) => at > 0 && start < trail[at - 1].start);
    const spot = trail.at(lacking < 0 ? -1 : lacking - 1)!;
    if (lacking < 0) explainFraction(fault, spot.token);
    const isKey = fault.code === 'unknown_key' && lacking < 0 && spot !== root;
    return { fault, offset: isKey ? spot.keyStart : spot.start };
  });

  const positionAt = lineCounter(text);
  for (const { fault, offset } of placed.sort((a, b) => a.offset - b.offset)) {
    fault.position = positionAt(offset);
    // A foreign codec's own errors have no room for a position, so the fault stands for them.
    fault.sources = undefined;
  }
}

/** "Expected bigint, received number" would puzzle someone whose other numbers were accepted. */
function explainFraction(fault: Fault, token: string | undefined): void {
  if (fault.code === 'type' && fault.expected === 'bigint' && token && !isInteger(token)) {
    fault.message ??= 'expected bigint, received a number with a fraction';
  }
}
