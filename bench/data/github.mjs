// GitHub's recorded responses, from @octokit/fixtures. The schemas leave a few of the keys
// undeclared, as a real client's do.
import { createRequire } from 'node:module';
import * as s from '../schema/describe.mjs';
import { withTwoFaults } from './faults.mjs';
import { inMixedKeyOrder } from './key-order.mjs';
import { times } from './random.mjs';

const require = createRequire(import.meta.url);

const responses = (scenario) =>
  require(`@octokit/fixtures/scenarios/api.github.com/${scenario}/normalized-fixture.json`)
    .filter(({ status }) => status === 200)
    .map(({ response }) => response);

const maybeString = s.nullable(s.string);

const User = s.object({
  login: s.string,
  id: s.number,
  ...s.each(s.string, 'node_id avatar_url'),
  gravatar_id: maybeString,
  ...s.each(
    s.string,
    `url html_url followers_url following_url gists_url starred_url subscriptions_url
     organizations_url repos_url events_url received_events_url`,
  ),
  type: s.literals('User', 'Organization', 'Bot'),
  site_admin: s.boolean,
});

const Repository = s.object({
  id: s.number,
  ...s.each(s.string, 'node_id name full_name'),
  private: s.boolean,
  owner: User,
  html_url: s.string,
  description: maybeString,
  fork: s.boolean,
  ...s.each(
    s.string,
    `url forks_url keys_url collaborators_url teams_url hooks_url issue_events_url events_url
     assignees_url branches_url tags_url blobs_url git_tags_url git_refs_url trees_url statuses_url
     languages_url stargazers_url contributors_url subscribers_url subscription_url commits_url
     git_commits_url comments_url issue_comment_url contents_url compare_url merges_url archive_url
     downloads_url issues_url pulls_url milestones_url notifications_url labels_url releases_url
     deployments_url created_at updated_at pushed_at git_url ssh_url clone_url svn_url`,
  ),
  ...s.each(maybeString, 'homepage language mirror_url'),
  ...s.each(s.number, 'size stargazers_count watchers_count forks_count open_issues_count'),
  ...s.each(s.boolean, 'has_issues has_projects has_wiki has_pages archived disabled'),
  license: s.nullable(s.object({ key: s.string, name: s.string, url: maybeString })),
  ...s.each(s.boolean, 'allow_forking is_template'),
  topics: s.array(s.string),
  visibility: s.literals('public', 'private', 'internal'),
  default_branch: s.string,
  permissions: s.object(s.each(s.boolean, 'admin maintain push triage pull')),
  temp_clone_token: s.optional(s.string),
  ...s.each(
    s.optional(s.boolean),
    `allow_squash_merge allow_merge_commit allow_rebase_merge allow_auto_merge
     delete_branch_on_merge allow_update_branch`,
  ),
  organization: s.optional(User),
  ...s.each(s.number, 'network_count subscribers_count'),
});

const issueWith = (id) =>
  s.object({
    ...s.each(s.string, 'url repository_url labels_url comments_url events_url html_url'),
    id,
    node_id: s.string,
    number: s.number,
    title: s.string,
    user: s.nullable(User),
    labels: s.array(s.object({ id: s.number, name: s.string, description: maybeString })),
    state: s.literals('open', 'closed'),
    locked: s.boolean,
    assignee: s.nullable(User),
    assignees: s.array(User),
    milestone: s.nullable(s.object({ id: s.number, title: s.string, due_on: maybeString })),
    comments: s.number,
    ...s.each(s.string, 'created_at updated_at'),
    ...s.each(maybeString, 'closed_at active_lock_reason body'),
    author_association: s.literals('OWNER', 'MEMBER', 'COLLABORATOR', 'CONTRIBUTOR', 'NONE'),
    reactions: s.object({
      url: s.string,
      ...s.each(s.number, 'total_count +1 -1 laugh hooray confused heart rocket eyes'),
    }),
    timeline_url: s.optional(s.string),
  });

const wrongTypes = [
  ['owner.id', '1000'],
  ['clone_url', null],
  ['topics.0', 7],
  ['permissions.pull', 'yes'],
  ['subscribers_count', '42'],
];

export const repositories = {
  name: 'repositories',
  schema: Repository,
  texts() {
    const recorded = ['get-repository', 'rename-repository'].flatMap(responses);
    return inMixedKeyOrder(times(64, (index) => recorded[(index >> 1) % recorded.length]));
  },
  faults: [...wrongTypes, ['description', 7], ['homepage', undefined], ['license', {}]],
};

export const invalidRepositories = withTwoFaults(repositories, wrongTypes);

function recordedIssues(count) {
  const recorded = responses('paginate-issues').flat();
  return times(count, (index) => recorded[index % recorded.length]);
}

export const issuePages = {
  name: 'issue-pages',
  schema: s.array(issueWith(s.number)),
  texts: () => inMixedKeyOrder(times(16, () => recordedIssues(30))),
  faults: [
    ['-1.reactions.+1', '0'],
    ['-1.user.type', 'Robot'],
    ['0.assignee', {}],
  ],
};

/** Lists of recorded issues, given ids that no double can hold. */
export const issuesWithLongIds = (count, lists = 1) => ({
  name: `long-ids-${count}`,
  schema: s.array(issueWith(s.bigint)),
  texts() {
    const idAt = (index) => `#${2n ** 62n + BigInt(2 * index + 1)}#`;
    const issues = recordedIssues(count).map((issue, index) => ({ ...issue, id: idAt(index) }));
    return times(lists, () => JSON.stringify(issues).replaceAll(/"#(\d+)#"/g, '$1'));
  },
  faults: [['-1.reactions.+1', '0']],
});
