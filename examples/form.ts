// Reads a sign-up form, and shows every mistake at once beside its field.
import assert from 'node:assert/strict';
import { eg, email, type Issue, min, minLength, reportFields } from 'util-en-garde';
import { fromStrings } from 'util-en-garde/strings';

declare module 'util-en-garde' {
  interface IssueDetails {
    needs_digit: undefined;
    differs: { from: string };
  }
}

const Password = eg.string.check(minLength(10), (text) =>
  /\d/.test(text) ? undefined : { code: 'needs_digit', message: 'must contain a digit' },
);

const SignUp = eg
  .object({
    email: eg.string.check(email),
    age: eg.int.check(min(18)),
    password: Password,
    confirm: eg.string,
    topics: eg.array(eg.literals('engines', 'looms')),
    newsletter: eg.boolean.withDefault(false),
    terms: eg.literal(true).withMessage('must be accepted'),
  })
  .checkFields(['password', 'confirm'], ({ password, confirm }) =>
    password === confirm
      ? undefined
      : {
          code: 'differs',
          path: ['confirm'],
          message: 'must match the password',
          details: { from: 'password' },
        },
  );

const SignUpForm = fromStrings(SignUp);

// Any issue that this leaves alone keeps its own message.
function message(issue: Issue): string | undefined {
  if (issue.code === 'min_length') return `use ${issue.details.minLength} characters or more`;
  return issue.code === 'min' ? `you must be ${String(issue.details.min)} or older` : undefined;
}

/** Handles the body that a browser posts, and returns the fields that are wrong. */
function submit(body: string): string[] {
  console.log(`POST /sign-up  ${body}`);
  const result = SignUpForm.safeDecode(body);
  if (result.success) {
    const { email, age, topics, newsletter } = result.value;
    console.log(`  Welcome: ${JSON.stringify({ email, age, topics, newsletter })}`);
    return [];
  }
  const fields = reportFields(result, { message });
  for (const [name, messages] of Object.entries(fields)) {
    console.log(`  ${name.padEnd(9)} ${messages.join(', and ')}`);
  }
  return Object.keys(fields);
}

console.log('\nutil-en-garde/strings: read a form with the codec of its data');

const first = submit('email=ada&age=17&password=engine&confirm=engine');
assert.deepEqual(first, ['email', 'age', 'password', 'terms']);

// The passwords are compared although the email is still wrong.
const second = submit('email=ada&age=36&password=analytical1843&confirm=analytical&terms=on');
assert.deepEqual(second, ['email', 'confirm']);

const third = submit(
  'email=ada@example.com&age=36&password=analytical1843&confirm=analytical1843&topics=looms&terms=on',
);
assert.deepEqual(third, []);
