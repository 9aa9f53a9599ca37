import { type Fault, Role } from './fault.js';
import type { Issue, IssueFields, Path } from './issue.js';
import { kindName } from './text.js';

// Private fields keep the value out of logs at a fraction of the cost of `defineProperty`.
class FoundIssue implements IssueFields {
  declare readonly code: string;
  declare readonly path: Path;
  declare readonly expected: string;
  declare readonly received: string;
  declare readonly message: string;
  declare readonly details?: unknown;
  readonly #fault: Fault;

  constructor(fault: Fault) {
    this.#fault = fault;
    this.code = fault.code;
    this.path = pathOf(fault);
    this.expected = fault.expected;
    this.received = kindName(fault.value);
    this.message = fault.message ?? defaultMessage(fault, this.received);
    if (fault.details !== undefined) this.details = fault.details;
    if (fault.position) Object.assign(this, fault.position);
  }

  get value(): unknown {
    return this.#fault.value;
  }

  get codec(): Fault['codec'] {
    return this.#fault.codec;
  }
}

function pathOf({ steps, depth }: Fault): Path {
  // oxlint-disable-next-line unicorn/no-new-array -- the exact size saves a reallocation
  const path = new Array<string | number>(depth);
  for (let index = 0; depth > 0; index++) {
    if (steps[index].role < Role.Member) path[--depth] = steps[index].key;
  }
  return path;
}

const HINTS = /* @__PURE__ */ new Map([
  ['Promise', 'is an await missing?'],
  ['Response', 'is a .json() missing?'],
  ['Request', 'is a .json() missing?'],
  ['FormData', 'read it with fromStrings'],
  ['URLSearchParams', 'read it with fromStrings'],
]);

/** Says what keeps a number from being `eg.int` or `eg.finite`, alone or in a union. */
function describeNumber(value: number, expected: string): string {
  if (Number.isSafeInteger(value)) return 'number';
  const members = expected.replaceAll('(', '').replaceAll(')', '').split(' | ');
  if (!members.includes('safe integer') && !members.includes('finite number')) return 'number';
  if (!Number.isFinite(value)) return 'an infinite number';
  return value % 1 ? 'a number with a fraction' : 'a number beyond ±9007199254740991';
}

function defaultMessage(
  { code, expected, value }: Pick<Fault, 'code' | 'expected' | 'value'>,
  received: string,
): string {
  if (code === 'missing') return `missing, expected ${expected}`;
  if (received === 'number') received = describeNumber(value as number, expected);
  const message = `expected ${expected}, received ${received}`;
  const hint = received[0] < 'a' && HINTS.get(received);
  return hint ? `${message} (${hint})` : message;
}

/** An issue's message, when it says more than what was expected and what came. */
export function customMessageOf({ code, expected, received, message }: Issue): string | undefined {
  // An issue that went through JSON has lost its value, so a number with each flaw, or none, stands in.
  const isDefault = [0, 0.5, 2 ** 53, Infinity].some(
    (value) => message === defaultMessage({ code, expected, value }, received),
  );
  return isDefault ? undefined : message;
}

export function toIssue(fault: Fault): Issue {
  return new FoundIssue(fault) as Issue;
}

/** Applies `mapMessages`. A longer path may change the words, so it can be applied again. */
export function applyWordings(faults: Fault[]): Fault[] {
  for (let index = 0; index < faults.length; index++) {
    const fault = faults[index];
    if (fault.wording === undefined) continue;
    fault.sources = undefined;
    fault.message = fault.wording.original;
    for (const map of fault.wording.maps) fault.message = map(toIssue(fault)) ?? fault.message;
  }
  return faults;
}
