import type { Fault } from '../issues/fault.js';
import type { Issue, Path } from '../issues/issue.js';
import { toIssue } from '../issues/found-issue.js';
import { Char, startsNumber } from './text/characters.js';
import { Cursor } from './text/cursor.js';
import { lineCounter, type Position } from './text/lines.js';
import { isInteger } from './text/numbers.js';

/** A step on the paths of some issues, and where the text has it. */
interface Spot {
  /** Most spots are the end of a path, and need no Map. */
  inside: Map<string, Spot> | undefined;
  /** Bounds on the keys that are numbers, which spare most items of a long array a look-up. */
  least: number;
  most: number;
  start: number;
  keyStart: number;
  /** Its text, if it is a number. */
  token: string | undefined;
}

function createSpot(): Spot {
  return {
    inside: undefined,
    least: Infinity,
    most: -1,
    start: -1,
    keyStart: -1,
    token: undefined,
  };
}

/** The spots from the root to the end of a path. */
function addTrail(root: Spot, path: Path): Spot[] {
  const trail = [root];
  for (const step of path) {
    const key = String(step);
    const holder = trail.at(-1)!;
    const inside = (holder.inside ??= new Map());
    if (!inside.has(key)) {
      inside.set(key, createSpot());
      // Only once for a key, since reading a long one as a number takes long.
      if (+key < holder.least) holder.least = +key;
      if (+key > holder.most) holder.most = +key;
    }
    trail.push(inside.get(key)!);
  }
  return trail;
}

function itemOf({ inside, least, most }: Spot, index: number): Spot | undefined {
  return index < least || index > most ? undefined : inside!.get(String(index));
}

/** One pass over the text, however many spots there are. Of duplicate keys the last counts. */
function findSpots(text: string, root: Spot): void {
  const cursor = new Cursor(text);
  const open: { spot: Spot; isObject: boolean; index: number }[] = [];
  let spot: Spot | undefined = root;
  for (;;) {
    const start = cursor.at;
    const code = cursor.peek();
    const isObject = code === Char.OpenBrace;
    let more = false;
    if (spot?.inside && (isObject || code === Char.OpenBracket)) {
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
    spot = holder.isObject
      ? holder.spot.inside!.get(cursor.key())
      : itemOf(holder.spot, holder.index++);
    if (spot) spot.keyStart = holder.isObject ? cursor.keyStart : cursor.at;
  }
}

interface Found {
  readonly position: Position;
  /** The text there, if it is a number. */
  readonly token: string | undefined;
}

/** Where each issue is in the text. What the text lacks is placed at its container. */
function locate(text: string, issues: readonly Issue[]): Found[] {
  const root = createSpot();
  const trails = issues.map(({ path }) => addTrail(root, path));
  findSpots(text, root);

  const places = trails.map((trail, index) => {
    const lacking = trail.findIndex(({ start }, at) => at > 0 && start < trail[at - 1].start);
    if (lacking > 0) return { index, offset: trail[lacking - 1].start };
    const { start, keyStart, token } = trail.at(-1)!;
    const isKey = issues[index].code === 'unknown_key' && trail.length > 1;
    return { index, offset: isKey ? keyStart : start, token };
  });

  const positionAt = lineCounter(text);
  const found = issues.map((): Found | undefined => undefined);
  for (const { index, offset, token } of places.sort((a, b) => a.offset - b.offset)) {
    found[index] = { position: positionAt(offset), token };
  }
  return found as Found[];
}

export function placeIssues(text: string, issues: readonly Issue[]): void {
  locate(text, issues).forEach(({ position }, index) => Object.assign(issues[index], position));
}

export function placeFaults(text: string, faults: readonly Fault[]): void {
  locate(text, faults.map(toIssue)).forEach(({ position, token }, index) => {
    const fault = faults[index];
    fault.position = position;
    // A foreign codec's own errors have no room for a position, so the fault stands for them.
    fault.sources = undefined;
    if (token && fault.code === 'type' && fault.expected === 'bigint') {
      const { wording } = fault;
      if (wording)
        fault.wording = { ...wording, original: wording.original ?? whyNotBigInt(token) };
      else fault.message ??= whyNotBigInt(token);
    }
  });
}

/** "Expected bigint, received number" would puzzle someone whose other numbers were accepted. */
function whyNotBigInt(token: string): string {
  return isInteger(token)
    ? 'expected bigint, received number (only eg.bigint reads digits, and not inside a plain io-ts type or after a conversion)'
    : 'expected bigint, received a number with a fraction';
}
