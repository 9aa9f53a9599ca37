// Every case: what is measured (a file in measures/), on which data, for which job, and by whom.
// The first library of a case is ours. README.md defines the jobs.
import { cssFeatures, cssFeaturesWithReleases } from './data/compat.mjs';
import { events } from './data/events.mjs';
import { countries } from './data/geojson.mjs';
import * as github from './data/github.mjs';
import { invalidPeople, people, peopleToStrip, strictPeople } from './data/people.mjs';
import { rows } from './data/rows.mjs';
import * as scaled from './data/scaled.mjs';

export const MODES = ['codegen', 'no-codegen'];

const ALL = 'en-garde arktype typebox ajv zod-compiled zod valita valibot io-ts incumbent'.split(
  ' ',
);
const allBut = (...names) => ALL.filter((name) => !names.includes(name));
const DECODERS = [...ALL, 'incumbent-decode'];

// Ajv can only convert or strip by changing its input, and io-ts has no strict object.
const CONVERTERS = allBut('ajv');
const STRICT = allBut('io-ts');

const CODEGEN_ONLY = ['ajv', 'zod-compiled', 'incumbent-decode'];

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

const invalid = inGroup('invalid', { job: 'report', libraries: ALL }, [
  { id: 'invalid-small', data: invalidPeople },
  { id: 'invalid-repository', data: github.invalidRepositories },
]);

const encode = inGroup('encode', { job: 'encode', data: rows(1000, 8) }, [
  { id: 'encode', libraries: ['en-garde', 'arktype', 'zod', 'io-ts', 'incumbent'] },
]);

const cold = inGroup('cold', { ...ONE_MODE, measure: 'cold-start', job: 'acceptOnce' }, [
  { id: 'cold-start', libraries: [...allBut('zod', 'zod-compiled'), 'zod-mini'] },
]);

const GUARDS = ['en-garde-guards', 'valibot'];
const guards = inGroup('guards', { ...ONE_MODE, job: 'verdict', libraries: GUARDS }, [
  { id: 'guard-small', data: people },
  { id: 'guard-repository', data: github.repositories },
]);

const EXACT = ['en-garde-json', 'json-bigint', 'lossless-json'];
const json = inGroup('json', { ...ONE_MODE, job: 'parse', libraries: EXACT }, [
  { id: 'json-plain', data: cssFeatures, libraries: ['en-garde-json', 'native-json'] },
  { id: 'json-exact', data: cssFeaturesWithReleases },
  { id: 'json-exact-ids', data: github.issuesWithLongIds(2000) },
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
const single = (id, libraries) =>
  inGroup(id, ONE_MODE, [{ id, measure: id, libraries, onePass: true }]);

export const cases = [
  valid,
  invalid,
  encode,
  cold,
  guards,
  json,
  scaling,
  garbage,
  single('ndjson', ['decode-utils']),
  single('types', ['en-garde', 'incumbent']),
  single('bundle', ['en-garde', 'incumbent', 'zod', 'zod-mini', 'valibot']),
].flat();
