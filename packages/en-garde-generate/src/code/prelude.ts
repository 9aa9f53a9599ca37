// What a generated module may declare for itself, because the library has no builder or check
// for it. A check here takes `unknown`, since on the wire it may meet a value of any kind.

export interface Definition {
  /** The imports and the other definitions that it needs. */
  readonly uses: readonly string[];
  readonly code: string;
}

const define = (uses: string, code: string): Definition => ({
  uses: uses.split(' ').filter(Boolean),
  code: code.trim(),
});

function format(name: string, what: string, expression: RegExp): Definition {
  return define('format', `const ${name} = format('${what}', ${expression});`);
}

const URI_CHARACTERS = String.raw`(?:[\w\-.~:/?#[\]@!$&'()*+,;=]|%[\da-f]{2})*`;

/** `attempt`, for a module in which a check leads back to itself. */
export const REMEMBERING_ATTEMPT = define(
  't',
  `
let attempts: Map<t.Mixed, Map<unknown, t.Validation<unknown>>> | undefined;

/** Results are kept until the outermost call ends, or each level would double the work. */
function attempt(codec: t.Mixed, value: unknown): t.Validation<unknown> {
  const outer = attempts;
  attempts ??= new Map();
  try {
    const results = attempts.get(codec) ?? new Map<unknown, t.Validation<unknown>>();
    attempts.set(codec, results);
    const result = results.get(value) ?? codec.decode(value);
    results.set(value, result);
    return result;
  } catch (error) {
    if (outer || !(error instanceof RangeError)) throw error;
    return { _tag: 'Left', left: [{ value, context: [], message: 'is nested too deeply to check' }] };
  } finally {
    attempts = outer;
  }
}`,
);

/** In the order in which they are written. */
export const PRELUDE: Readonly<Record<string, Definition>> = {
  integer: define(
    'eg multipleOf',
    `
/** Any whole number. \`eg.int\` would refuse those beyond 2 ** 53. */
const integer = eg.number.check(multipleOf(1, 'must be an integer'));`,
  ),
  int64: define(
    'eg',
    `
/** Exact when it is read from JSON text. A number that was parsed already must be a safe one. */
const int64 = eg.union(
  [eg.bigint, eg.convert(eg.int, eg.bigint, { decode: (n) => BigInt(n), encode: Number })],
  'int64',
);`,
  ),
  dateTime: define(
    'DateFromISOString eg',
    String.raw`
/** A Date has no leap second and few digits after the point, though a valid text may. */
const dateTime = eg.string
  .normalize((text) =>
    text.length > 30 || text[17] === '6'
      ? text.replace(/(:\d\d):60(?!\d)(?:\.\d+)?/, '$1:59.999').replace(/(\.\d{9})\d+/, '$1')
      : text,
  )
  .pipe(DateFromISOString, 'date-time');`,
  ),
  anyValue: define(
    'eg',
    `
/** Anything that is there. \`eg.unknown\` would make its key optional. */
const anyValue = eg.fromGuard((value): value is {} | null => value !== undefined, 'any value');`,
  ),
  attempt: define('t', `const attempt = (codec: t.Mixed, value: unknown) => codec.decode(value);`),
  accepts: define(
    't attempt isRight',
    `const accepts = (codec: t.Mixed, value: unknown) => isRight(attempt(codec, value));`,
  ),
  problemsOf: define(
    't EgProblem attempt isRight toIssues',
    `
function problemsOf(codec: t.Mixed, value: unknown, ...path: (string | number)[]): EgProblem[] {
  const result = attempt(codec, value);
  if (isRight(result)) return [];
  return toIssues(result.left).map((issue) => ({ ...issue, path: [...path, ...issue.path] }));
}`,
  ),
  refusal: define(
    'EgProblem',
    `const refusal = (message: string): EgProblem => ({ code: 'custom', message });`,
  ),
  entriesOf: define(
    '',
    `
function entriesOf(value: unknown): [string, unknown][] {
  if (typeof value !== 'object' || value === null || Array.isArray(value)) return [];
  return Object.entries(value).filter(([, item]) => item !== undefined);
}`,
  ),
  hasKey: define(
    'entriesOf',
    `const hasKey = (value: unknown, key: string) => entriesOf(value).some(([own]) => own === key);`,
  ),
  itemsOf: define(
    '',
    `const itemsOf = (value: unknown): unknown[] => (Array.isArray(value) ? value : []);`,
  ),
  isEqual: define(
    'entriesOf',
    `
function isEqual(value: unknown, to: unknown): boolean {
  if (typeof to !== 'object' || to === null || typeof value !== 'object' || value === null) {
    return value === to;
  }
  if (Array.isArray(to) || Array.isArray(value)) {
    if (!Array.isArray(to) || !Array.isArray(value) || value.length !== to.length) return false;
    return to.every((item, index) => isEqual(value[index], item));
  }
  const [own, others] = [new Map(entriesOf(value)), entriesOf(to)];
  return own.size === others.length && others.every(([key, item]) => isEqual(own.get(key), item));
}`,
  ),
  withWireChecks: define(
    'eg t EgCheck',
    `
/** Adds checks that see the value as it arrives, before anything in it is converted. */
function withWireChecks<C extends t.Mixed>(codec: C, ...checks: EgCheck<unknown>[]) {
  return eg.intersection([codec, eg.unknown.check(...checks).pipe(eg.unknown)], codec.name);
}`,
  ),
  atMostOne: define(
    't EgCheck accepts hasKey refusal',
    `
/** \`required\` may list keys for each member, to spare asking one that cannot match. */
type OneOfOptions = { name?: string; required?: string[][] };

function atMostOne(members: t.Mixed[], { required = [] }: OneOfOptions): EgCheck<unknown> {
  return (value) => {
    const possible = members.filter((_, i) => (required[i] ?? []).every((key) => hasKey(value, key)));
    const { length } = possible.filter((member) => possible.length > 1 && accepts(member, value));
    return length > 1 ? refusal(\`must match only one of the alternatives, not \${length}\`) : [];
  };
}`,
  ),
  oneOf: define(
    'eg t atMostOne',
    `
/** A union that refuses a value which several members accept. */
function oneOf<Members extends [t.Mixed, t.Mixed, ...t.Mixed[]]>(
  members: Members,
  options: OneOfOptions = {},
) {
  return eg.union(members, options.name).check(atMostOne(members, options));
}`,
  ),
  oneOfOnWire: define(
    'eg t atMostOne withWireChecks',
    `
/** A union that refuses a value which several members accept, before any converts it. */
function oneOfOnWire<Members extends [t.Mixed, t.Mixed, ...t.Mixed[]]>(
  members: Members,
  options: OneOfOptions = {},
) {
  return withWireChecks(eg.union(members, options.name), atMostOne(members, options));
}`,
  ),
  matches: define(
    't EgCheck problemsOf',
    `
function matches(codec: t.Mixed): EgCheck<unknown> {
  return (value) => problemsOf(codec, value);
}`,
  ),
  not: define(
    't EgCheck accepts refusal',
    `
function not(codec: t.Mixed): EgCheck<unknown> {
  return (value) => (accepts(codec, value) ? refusal(\`must not match \${codec.name}\`) : []);
}`,
  ),
  when: define(
    't EgCheck accepts problemsOf',
    `
function when(condition: t.Mixed, then: t.Mixed, otherwise?: t.Mixed): EgCheck<unknown> {
  return (value) => {
    const codec = accepts(condition, value) ? then : otherwise;
    return codec && problemsOf(codec, value);
  };
}`,
  ),
  unless: define(
    't EgCheck accepts problemsOf',
    `
function unless(condition: t.Mixed, otherwise: t.Mixed): EgCheck<unknown> {
  return (value) => (accepts(condition, value) ? [] : problemsOf(otherwise, value));
}`,
  ),
  equalsOneOf: define(
    'EgCheck isEqual refusal',
    `
function equalsOneOf(values: unknown[]): EgCheck<unknown> {
  const problem = refusal(\`must be \${values.map((one) => JSON.stringify(one)).join(' or ')}\`);
  return (value) => (values.some((one) => isEqual(value, one)) ? [] : problem);
}`,
  ),
  uniqueOnWire: define(
    'EgCheck itemsOf unique',
    `const uniqueOnWire = (): EgCheck<unknown> => (value) => unique()(itemsOf(value));`,
  ),
  withUniqueItems: define(
    'Codec eg t uniqueOnWire withWireChecks',
    `
/** Two large integers may look alike on the wire, and two dates once decoded. Either view will do. */
function withUniqueItems<C extends t.Mixed>(list: C) {
  const decoded = new Codec(list).check(uniqueOnWire());
  return eg.union([decoded, withWireChecks(list, uniqueOnWire())], list.name);
}`,
  ),
  contains: define(
    't EgCheck accepts itemsOf refusal',
    `
function contains(codec: t.Mixed, least = 1): EgCheck<unknown> {
  return (value) => {
    const { length } = itemsOf(value).filter((item) => accepts(codec, item));
    return length < least ? refusal(\`must contain at least \${least} of \${codec.name}\`) : [];
  };
}`,
  ),
  containsAtMost: define(
    't EgCheck accepts itemsOf refusal',
    `
function containsAtMost(codec: t.Mixed, most: number): EgCheck<unknown> {
  return (value) => {
    const { length } = itemsOf(value).filter((item) => accepts(codec, item));
    return length > most ? refusal(\`must contain at most \${most} of \${codec.name}\`) : [];
  };
}`,
  ),
  minProperties: define(
    'EgCheck entriesOf refusal',
    `
function minProperties(least: number): EgCheck<unknown> {
  const problem = refusal(\`must have at least \${least} \${least === 1 ? 'key' : 'keys'}\`);
  return (value) => (entriesOf(value).length < least ? problem : []);
}`,
  ),
  maxProperties: define(
    'EgCheck entriesOf refusal',
    `
function maxProperties(most: number): EgCheck<unknown> {
  const problem = refusal(\`must have at most \${most} \${most === 1 ? 'key' : 'keys'}\`);
  return (value) => (entriesOf(value).length > most ? problem : []);
}`,
  ),
  propertyNames: define(
    't EgCheck entriesOf problemsOf',
    `
function propertyNames(codec: t.Mixed): EgCheck<unknown> {
  return (value) => entriesOf(value).flatMap(([key]) => problemsOf(codec, key, key));
}`,
  ),
  patternProperties: define(
    't EgCheck entriesOf problemsOf',
    `
function patternProperties(keys: RegExp, codec: t.Mixed): EgCheck<unknown> {
  return (value) =>
    entriesOf(value).flatMap(([key, item]) => (keys.test(key) ? problemsOf(codec, item, key) : []));
}`,
  ),
  additionalProperties: define(
    'eg t EgCheck EgProblem entriesOf problemsOf',
    `
function additionalProperties(codec: t.Mixed, known: (string | RegExp)[]): EgCheck<unknown> {
  return (value) =>
    entriesOf(value).flatMap(([key, item]): EgProblem[] => {
      if (known.some((one) => (typeof one === 'string' ? one === key : one.test(key)))) return [];
      if (codec !== eg.never) return problemsOf(codec, item, key);
      return [{ code: 'unknown_key', message: 'unknown key', path: [key] }];
    });
}`,
  ),
  dependentRequired: define(
    'EgCheck EgProblem hasKey',
    `
function dependentRequired(key: string, others: string[]): EgCheck<unknown> {
  const message = \`missing, and required when \${JSON.stringify(key)} is there\`;
  return (value) =>
    (hasKey(value, key) ? others : [])
      .filter((other) => !hasKey(value, other))
      .map((other): EgProblem => ({ code: 'missing', message, path: [other] }));
}`,
  ),
  dependentSchema: define(
    't EgCheck hasKey problemsOf',
    `
function dependentSchema(key: string, codec: t.Mixed): EgCheck<unknown> {
  return (value) => (hasKey(value, key) ? problemsOf(codec, value) : []);
}`,
  ),
  applies: define(
    't accepts',
    `
/** A part of a schema that counts only for a value which passes \`when\` and fails \`unless\`. */
type SchemaBranch = { when?: t.Mixed[]; unless?: t.Mixed[] };

function applies({ when = [], unless = [] }: SchemaBranch, value: unknown): boolean {
  const passes = (codec: t.Mixed) => accepts(codec, value);
  return when.every(passes) && !unless.some(passes);
}`,
  ),
  unevaluatedProperties: define(
    't EgCheck applies additionalProperties',
    `
function unevaluatedProperties(
  codec: t.Mixed,
  branches: (SchemaBranch & { keys: (string | RegExp)[] })[],
): EgCheck<unknown> {
  return (value) => {
    const known = branches.flatMap((branch) => (applies(branch, value) ? branch.keys : []));
    return additionalProperties(codec, known)(value);
  };
}`,
  ),
  unevaluatedItems: define(
    't EgCheck accepts applies itemsOf problemsOf',
    `
function unevaluatedItems(
  codec: t.Mixed,
  branches: (SchemaBranch & { count?: number; matching?: t.Mixed[] })[],
): EgCheck<unknown> {
  return (value) => {
    const taken = branches.filter((branch) => applies(branch, value));
    return itemsOf(value).flatMap((item, index) => {
      const isEvaluated = taken.some(
        ({ count = 0, matching = [] }) => index < count || matching.some((one) => accepts(one, item)),
      );
      return isEvaluated ? [] : problemsOf(codec, item, index);
    });
  };
}`,
  ),
  format: define(
    'EgCheck refusal',
    `
function format(what: string, expression: RegExp): EgCheck<string> {
  return (text) => (expression.test(text) ? [] : refusal(\`must be \${what}\`));
}`,
  ),
  mailbox: define(
    'EgCheck email',
    String.raw`
/** The standard also allows a quoted name, an IP address and a domain without a dot. */
const mailbox: EgCheck<string> = (text) => {
  const usual = text.replace(/^"(?:[ !#-[\]-~]|\\[ -~])*"@/, 'name@');
  return email(usual.replace(/@(?:\[(?:IPv6:)?[\da-f:.]+\]|[a-z\d-]+)$/i, '@example.com'));
};`,
  ),
  uri: format('uri', 'a URI', new RegExp(String.raw`^[a-z][a-z\d+.-]*:${URI_CHARACTERS}$`, 'i')),
  uriReference: format('uriReference', 'a URI reference', new RegExp(`^${URI_CHARACTERS}$`, 'i')),
  hostname: format(
    'hostname',
    'a host name',
    /^(?=.{1,253}\.?$)(?:[a-z\d](?:[a-z\d-]{0,61}[a-z\d])?(?:\.|$))+$/i,
  ),
  isoTime: format(
    'isoTime',
    'a time with its zone, such as 09:30:00Z',
    /^(?:[01]\d|2[0-3]):[0-5]\d:(?:[0-5]\d|60)(?:\.\d+)?(?:z|[+-](?:[01]\d|2[0-3]):[0-5]\d)$/i,
  ),
  isoDuration: format(
    'isoDuration',
    'a duration, such as P1DT12H',
    /^P(?:\d+W|(?=.)(?:\d+Y)?(?:\d+M)?(?:\d+D)?(?:T(?=.)(?:\d+H)?(?:\d+M)?(?:\d+S)?)?)$/i,
  ),
  jsonPointer: format('jsonPointer', 'a JSON Pointer', /^(?![^/])(?![^]*~(?![01]))/),
  base64: format('base64', 'base64', /^[A-Za-z\d+/]*={0,2}$/),
  withRanges: define(
    '',
    `
type StatusDigit = 0 | 1 | 2 | 3 | 4 | 5 | 6 | 7 | 8 | 9;
type AsNumber<Text> = Text extends \`\${infer N extends number}\` ? N : never;
type StatusIn<Range> = Range extends \`\${infer N}XX\` ? AsNumber<\`\${N}\${StatusDigit}\${StatusDigit}\`> : never;
type WithRanges<Listed, Ranges> = Listed & {
  [Range in keyof Ranges as Exclude<StatusIn<Range>, keyof Listed>]: Ranges[Range];
};

/** Spells out a range such as 4XX, since \`decodeByStatus\` takes single statuses. */
function withRanges<Listed extends object, Ranges extends object>(
  listed: Listed,
  ranges: Ranges,
): WithRanges<Listed, Ranges> {
  const entries = Object.entries(ranges).flatMap(([range, codec]) =>
    Array.from({ length: 100 }, (_, offset) => [Number(range[0]) * 100 + offset, codec]),
  );
  return { ...Object.fromEntries(entries), ...listed };
}`,
  ),
};

/** The types that the definitions above declare. */
export const PRELUDE_TYPES = [
  'OneOfOptions',
  'SchemaBranch',
  'StatusDigit',
  'AsNumber',
  'StatusIn',
  'WithRanges',
];
