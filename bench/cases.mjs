// Every case: what is measured (a file in measures/), on which data, for which job, and by whom.
// The first library of a case is ours. A target compares us with each one in `named`, which
// therefore never sits out a pass. README.md defines the jobs.
import { cssFeatures, cssFeaturesWithReleases } from './data/compat.mjs';
import { events } from './data/events.mjs';
import { orderForms, signUpForms } from './data/forms.mjs';
import { countries } from './data/geojson.mjs';
import * as github from './data/github.mjs';
import { irregular } from './data/irregular.mjs';
import { invalidPeople, people, peopleToStrip, strictPeople } from './data/people.mjs';
import { rows, rowsWithCustomDate } from './data/rows.mjs';
import * as scaled from './data/scaled.mjs';
import { completionChunks, streamedIssues, streamedRows } from './data/streams.mjs';
import { webhooks } from './data/webhooks.mjs';

export const MODES = ['codegen', 'no-codegen'];

/** Our own entry for browsers, which never compiles. It is a yardstick, and no peer. */
export const INTERPRETER = 'en-garde-interpreter';

const ALL = 'en-garde arktype typebox ajv zod-compiled zod valita valibot io-ts incumbent'.split(
  ' ',
);
const allBut = (...names) => ALL.filter((name) => !names.includes(name));
const DECODERS = [...ALL, 'incumbent-decode'];

// Ajv can only convert or strip by changing its input, and io-ts has no strict object.
const CONVERTERS = allBut('ajv');
const STRICT = allBut('io-ts');

const CODEGEN_ONLY = ['ajv', 'zod-compiled', 'incumbent-decode', INTERPRETER];

export const librariesOf = ({ libraries }, mode) =>
  libraries.filter((name) => mode === 'codegen' || !CODEGEN_ONLY.includes(name));

const inGroup = (group, defaults, list) =>
  list.map((entry) => ({ group, measure: 'time', modes: MODES, ...defaults, ...entry }));

const ONE_MODE = { modes: ['codegen'] };

// These two `accept` through their verdict already, and are far from the fastest.
const JUDGES = allBut('valibot', 'incumbent');

const valid = inGroup('valid', { job: 'accept', libraries: DECODERS }, [
  { id: 'small', data: people },
  { id: 'repository', data: github.repositories },
  { id: 'issues', data: github.issuePages },
  { id: 'geojson', data: countries },
  { id: 'recursive', data: cssFeatures },
  { id: 'union', data: events },
  { id: 'strict', data: strictPeople, libraries: STRICT },
  { id: 'exact', data: peopleToStrip, job: 'convert', libraries: CONVERTERS },
  { id: 'dates', data: rows(1000, 8), job: 'convert', libraries: CONVERTERS },
  { id: 'small-is', data: people, job: 'verdict', libraries: JUDGES },
  { id: 'repository-is', data: github.repositories, job: 'verdict', libraries: JUDGES },
]);

// A process takes seconds to warm up on the webhooks, so only the peers that come closest run.
const WEBHOOKS = ['en-garde', 'arktype', 'ajv', 'valita', INTERPRETER];

const real = inGroup('real', { job: 'accept', named: [INTERPRETER] }, [
  { id: 'webhooks', data: webhooks, measure: 'routed-time', libraries: WEBHOOKS },
  { id: 'irregular', data: irregular, libraries: [...ALL, INTERPRETER] },
  { id: 'custom-dates', data: rowsWithCustomDate(1000, 8), job: 'convert', libraries: CONVERTERS },
]);

const warmUp = inGroup(
  'warm-up',
  { ...ONE_MODE, measure: 'first-calls', data: webhooks, libraries: ['en-garde', INTERPRETER] },
  [
    { id: 'webhooks-first-10k', calls: 10_000 },
    { id: 'webhooks-first-100k', calls: 100_000 },
  ],
);

const REBUILT = ['from-io-ts', 'io-ts-decode'];
const ofSchema = { libraries: [...REBUILT, 'io-ts'], named: [...REBUILT, 'io-ts'] };
const ofPackage = { measure: 'io-ts-package', job: 'decode', libraries: REBUILT, named: REBUILT };
const only = (name) => (types) => types.filter(([key]) => key === name);

const fromIoTs = inGroup('from-io-ts', { job: 'accept' }, [
  { id: 'io-ts-package', ...ofPackage, choose: (types) => types },
  { id: 'io-ts-request', ...ofPackage, choose: only('TxSendBody') },
  { id: 'io-ts-small', ...ofSchema, data: people },
  { id: 'io-ts-repository', ...ofSchema, data: github.repositories },
  { id: 'io-ts-union', ...ofSchema, data: events },
  { id: 'io-ts-recursive', ...ofSchema, data: cssFeatures },
]);

const READERS = ['valita', 'incumbent'];
const invalid = inGroup('invalid', { job: 'report', libraries: ALL }, [
  { id: 'invalid-small', data: invalidPeople, named: READERS },
  {
    id: 'invalid-small-all',
    data: invalidPeople,
    job: 'reportAll',
    libraries: ['en-garde', ...READERS],
    named: READERS,
  },
  { id: 'invalid-repository', data: github.invalidRepositories },
]);

const encode = inGroup(
  'encode',
  { job: 'encode', data: rows(1000, 8), named: ['zod', 'incumbent'] },
  [{ id: 'encode', libraries: ['en-garde', 'arktype', 'zod', 'io-ts', 'incumbent'] }],
);

const cold = inGroup('cold', { ...ONE_MODE, measure: 'cold-start', job: 'acceptOnce' }, [
  { id: 'cold-start', libraries: [...allBut('zod', 'zod-compiled'), 'zod-mini'] },
]);

const GUARDS = ['en-garde-guards', 'valibot'];
const guards = inGroup('guards', { ...ONE_MODE, job: 'verdict', libraries: GUARDS }, [
  { id: 'guard-small', data: people },
  { id: 'guard-repository', data: github.repositories },
]);

const EXACT = ['en-garde-json', 'json-bigint', 'lossless-json'];
const json = inGroup('json', { ...ONE_MODE, job: 'parse', libraries: EXACT, named: EXACT }, [
  { id: 'json-plain', data: cssFeatures, libraries: ['en-garde-json', 'native-json'] },
  { id: 'json-exact', data: cssFeaturesWithReleases },
  { id: 'json-exact-ids', data: github.issuesWithLongIds(2000) },
]);

const FORMS = ['en-garde-strings', 'conform', 'zod-form-data'];
const forms = inGroup('forms', { job: 'readForm', libraries: FORMS, named: FORMS }, [
  { id: 'form-sign-up', data: signUpForms },
  { id: 'form-order', data: orderForms },
]);

const STREAM = { ...ONE_MODE, measure: 'stream' };
const ITEMS = ['decode-utils', 'stream-json', 'stream-json-core', 'streamparser'];
const items = inGroup('items', { ...STREAM, job: 'readItems', libraries: ITEMS, named: ITEMS }, [
  { id: 'items-rows', data: streamedRows },
  { id: 'items-issues', data: streamedIssues },
]);

const sse = inGroup('events', { ...STREAM, job: 'readEvents' }, [
  { id: 'events', data: completionChunks, libraries: ['decode-utils', 'eventsource-parser'] },
]);

const atBothScales = (name, dataAt, more) =>
  [1, 10].map((scale) => ({ id: `scale-${name}-x${scale}`, data: dataAt(scale), ...more }));

const scaling = inGroup('scaling', { job: 'accept', libraries: ['en-garde'] }, [
  ...atBothScales('list', scaled.longList),
  ...atBothScales('record', scaled.wideRecord),
  ...atBothScales('depth', scaled.deepTree),
  ...atBothScales('dates', scaled.manyRows, { job: 'convert' }),
  ...atBothScales('json', scaled.longText, { ...ONE_MODE, job: 'parse', libraries: [EXACT[0]] }),
]);

const garbage = inGroup(
  'garbage',
  { measure: 'garbage', libraries: ['en-garde'], onePass: true },
  valid
    .filter(({ job }) => job === 'accept')
    .map(({ id, data }) => ({ id: `garbage-${id}`, data })),
);

// These three barely vary, so one pass is enough.
const counted = (measure, libraries, list) =>
  inGroup(measure, { ...ONE_MODE, measure, libraries, onePass: true }, list);

const resident = counted(
  'resident',
  ['decode-utils'],
  ['ndjson', 'array'].map((format) => ({ id: format, format })),
);

const types = counted(
  'types',
  ['en-garde', 'incumbent'],
  ['api', 'literals', 'intersections', 'optional'].map((program) => ({
    id: `types-${program}`,
    program,
  })),
);

const BUNDLED = ['en-garde', 'zod', 'zod-mini', 'valibot'];
const bundle = counted('bundle', BUNDLED, [
  { id: 'bundle-esbuild', bundler: 'esbuild', libraries: [...BUNDLED, 'incumbent'] },
  { id: 'bundle-rollup', bundler: 'rollup' },
  { id: 'bundle-vite', bundler: 'vite' },
]);

export const cases = [
  valid,
  real,
  warmUp,
  fromIoTs,
  invalid,
  encode,
  cold,
  guards,
  json,
  forms,
  items,
  sse,
  scaling,
  garbage,
  resident,
  types,
  bundle,
].flat();
