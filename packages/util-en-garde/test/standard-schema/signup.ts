import { DateFromISOString, eg, email, minLength } from 'util-en-garde';

export const Signup = eg.object({
  email: eg.string.check(minLength(6), email),
  born: DateFromISOString,
  pets: eg.array(eg.object({ name: eg.string.check(minLength(1)) })).withDefault([]),
});

export const valid = { email: 'ada@example.com', born: '1815-12-10' };

export const decoded = { email: 'ada@example.com', born: new Date('1815-12-10'), pets: [] };

export const invalid = { email: 'ada', born: '1815-12-10T12:00', pets: [{ name: '' }] };

export const issues = [
  { path: ['email'], message: 'must have at least 6 characters' },
  { path: ['email'], message: 'must be an email address' },
  { path: ['born'], message: 'the time zone is missing: add Z or an offset such as +01:00' },
  { path: ['pets', 0, 'name'], message: 'must have at least 1 character' },
];

/** Cleans a name, asks whether it is free, converts one way, and speaks French. */
export const Account = eg
  .object({
    name: eg.string
      .normalize((name) => name.trim())
      .checkAsync(async (name) => (name === 'root' ? { code: 'taken' } : undefined)),
    password: eg.string.check(minLength(8)).transform((password) => password.length),
  })
  .mapMessages(({ code }) => ({ taken: 'est pris', min_length: 'est trop court' })[code]);

export const account = {
  valid: { name: ' ada ', password: 'analytical' },
  decoded: { name: 'ada', password: 10 },
  invalid: { name: ' root ', password: 'abc' },
  issues: [
    { path: ['password'], message: 'est trop court' },
    { path: ['name'], message: 'est pris' },
  ],
};
