// Written by en-garde-generate. Running it again replaces this file.
import { DateFromISOString, eg, min, minLength, multipleOf, type TypeFromCodec } from 'util-en-garde';

/** Any whole number. `eg.int` would refuse those beyond 2 ** 53. */
const integer = eg.number.check(multipleOf(1, 'must be an integer'));

/** A Date has no leap second and few digits after the point, though a valid text may. */
const dateTime = eg.string
  .normalize((text) =>
    text.length > 30 || text[17] === '6'
      ? text.replace(/(:\d\d):60(?!\d)(?:\.\d+)?/, '$1:59.999').replace(/(\.\d{9})\d+/, '$1')
      : text,
  )
  .pipe(DateFromISOString, 'date-time');

export const User = eg.object({ login: eg.string.check(minLength(1)) }, 'User');
export type User = TypeFromCodec<typeof User>;

export const Repository = eg.object({
  /** The owner and the name, as in `octocat/hello` */
  full_name: eg.string,
  owner: User,
  description: eg.string.nullable,
  visibility: eg.literals('public', 'private', 'internal'),
  stargazers_count: integer.check(min(0)),
  created_at: dateTime,
}, 'Repository');
export type Repository = TypeFromCodec<typeof Repository>;

/** GET /repos/{owner}/{repo} */
export const getRepositoryResponses = {
  /** The repository */
  200: Repository,
  /** There is no such repository */
  404: eg.object({ message: eg.string }),
};
