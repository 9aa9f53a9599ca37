import type { Source } from './source.js';

/** A tag's value, and the statements for it, which must not run on to what follows. */
export type Branch<Tag = unknown> = readonly [tag: Tag, code: string];

const MOST_COMPARED = 3;

/** The statements that go to the branch for the variable `tag`, and fall through if it has none. */
export function dispatch(source: Source, branches: readonly Branch[]): string {
  const isText = (branch: Branch): branch is Branch<string> => typeof branch[0] === 'string';
  if (branches.length <= MOST_COMPARED || !branches.every(isText)) return compare(source, branches);
  const byLength = groupBy(branches, (text) => text.length);
  return `if (typeof tag === 'string') ${choose('tag.length', byLength, source)}`;
}

function compare(source: Source, branches: readonly Branch[]): string {
  const cases = branches.map(([tag, code]) => `case ${source.literal(tag)}: ${code}`);
  return `switch (tag) { ${cases.join('\n')} }`;
}

type Groups = Map<number, Branch<string>[]>;

function groupBy(branches: readonly Branch<string>[], read: (text: string) => number): Groups {
  const groups: Groups = new Map();
  for (const branch of branches)
    groups.set(read(branch[0]), [...(groups.get(read(branch[0])) ?? []), branch]);
  return groups;
}

function choose(subject: string, groups: Groups, source: Source): string {
  const cases = [...groups].map(([code, group]) => `case ${code}: ${narrow(group, source)} break;`);
  return `switch (${subject}) { ${cases.join('\n')} }`;
}

/** Comparing two strings is a call, so tags of one length are first told apart by a character. */
function narrow(branches: readonly Branch<string>[], source: Source): string {
  if (branches.length === 1) return compare(source, branches);
  const splits = branches[0][0]
    .split('')
    .map((_, index) => groupBy(branches, (text) => text.charCodeAt(index)));
  const best = splits.reduce((a, b) => (b.size > a.size ? b : a));
  return choose(`tag.charCodeAt(${splits.indexOf(best)})`, best, source);
}
