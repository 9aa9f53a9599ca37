// Reads GitHub's recorded API responses from a loopback server, with all three packages.
import axios from 'axios';
import { decode, decodeByStatus, onDecodeFailure, ResponseDecodeError } from 'decode-utils';
import guards, { assertShape } from 'en-garde-guards';
import { DateFromISOString, eg, type TypeFromCodec } from 'util-en-garde';
import { startGitHub } from './github/server.js';

const User = eg.object({ login: eg.string }, 'User');

const Repository = eg.object(
  {
    full_name: eg.string,
    owner: User,
    description: eg.string.nullable,
    visibility: eg.literals('public', 'private', 'internal'),
    default_branch: eg.string,
    stargazers_count: eg.int,
    created_at: DateFromISOString,
  },
  'Repository',
);

// `eg.exact` keeps only the declared keys.
const Issue = eg.exact(
  eg.object({
    number: eg.int,
    title: eg.string,
    state: eg.literals('open', 'closed'),
    user: eg.exact(User),
    created_at: DateFromISOString,
    closed_at: DateFromISOString.nullable,
  }),
);
type Issue = TypeFromCodec<typeof Issue>;

const { origin, close } = await startGitHub();
const github = axios.create({ baseURL: origin, proxy: false });
const helloWorld = '/repos/octokit-fixture-org/hello-world';

console.log('util-en-garde: decode with axios, and encode again');

const repository = await github
  .get(helloWorld)
  .then((response) => response.data)
  .then(Repository.assertDecode);
const { full_name, stargazers_count, created_at } = repository;
console.log(`  ${full_name}: ${stargazers_count} stars, since ${created_at.getUTCFullYear()}`);

const issues: Issue[] = await github
  .get('/repos/octokit-fixture-org/paginate-issues/issues?per_page=3')
  .then((response) => response.data)
  .then(eg.array(Issue).assertDecode);
for (const { number, title, user, created_at } of issues) {
  console.log(`  #${number} ${title}, by ${user.login} on ${created_at.toUTCString()}`);
}

const closed: Issue = { ...issues[0], state: 'closed', closed_at: new Date('2024-05-01T12:00Z') };
console.log('  closed and encoded:', JSON.stringify(Issue.encode(closed)));

console.log('\nen-garde-guards: narrow a value as it is');

const isSearch = guards.object({ items: guards.array(guards.object({ title: guards.string })) });
const search = await fetch(
  `${origin}/search/issues?q=sesame%20repo%3Aoctokit-fixture-org%2Fsearch-issues`,
)
  .then((response) => response.json())
  .then(assertShape(isSearch));
for (const { title } of search.items) console.log(`  found: ${title}`);

console.log('\ndecode-utils: from a response to a value, or to an error');

const readRepository = decodeByStatus({
  200: eg.extend(Repository, { id: eg.bigint }),
  404: guards.object({ message: guards.string }),
});
for (const path of [helloWorld, '/repos/octokit-fixture-org/missing']) {
  const { status, body } = await fetch(origin + path).then(readRepository);
  console.log(`  ${status} ${path}:`, status === 200 ? { id: body.id } : body.message);
}

console.log('\nA response that has drifted');

onDecodeFailure((error) => console.log(`  reported to monitoring: ${error.name}`));
try {
  await fetch(`${origin}/drifted${helloWorld}`).then(decode(Repository));
} catch (error) {
  if (!(error instanceof ResponseDecodeError)) throw error;
  console.log(error.message.replace(/^/gm, '  '));
}

close();
