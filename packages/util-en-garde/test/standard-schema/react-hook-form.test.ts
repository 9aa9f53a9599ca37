import { standardSchemaResolver } from '@hookform/resolvers/standard-schema';
import { createFormControl } from 'react-hook-form';
import { eg } from 'util-en-garde';
import { expect, test } from 'vitest';
import { Account, account, decoded, invalid, issues, Signup, valid } from './signup.js';

async function submit(codec, defaultValues, options) {
  const form = createFormControl({
    resolver: standardSchemaResolver(codec),
    defaultValues,
    ...options,
  });
  let outcome;
  await form.handleSubmit(
    (values) => (outcome = { values }),
    (errors) => (outcome = { errors }),
  )();
  return outcome;
}

test('a valid form submits its decoded values', async () => {
  expect(await submit(Signup, valid)).toEqual({ values: decoded });
});

test('each field gets its first message, inside lists too', async () => {
  expect((await submit(Signup, invalid)).errors).toMatchObject({
    email: { message: issues[0].message },
    born: { message: issues[2].message },
    pets: [{ name: { message: issues[3].message } }],
  });
});

test('a form that asks for all messages gets them', async () => {
  const { errors } = await submit(Signup, invalid, { criteriaMode: 'all' });
  expect(Object.values(errors.email.types)).toContain(issues[1].message);
});

test('a rule on two fields shows beside the mistakes in others', async () => {
  const Form = eg
    .object({ name: eg.string, password: eg.string, confirm: eg.string })
    .checkFields(['password', 'confirm'], ({ password, confirm }) =>
      password === confirm
        ? undefined
        : { code: 'custom', message: 'must match', path: ['confirm'] },
    );
  expect((await submit(Form, { password: 'a', confirm: 'b' })).errors).toMatchObject({
    name: { message: 'missing, expected string' },
    confirm: { message: 'must match' },
  });
});

test('an asynchronous check shows beside the mistakes in other fields, translated', async () => {
  expect(await submit(Account, account.valid)).toEqual({ values: account.decoded });
  expect((await submit(Account, account.invalid)).errors).toMatchObject({
    name: { message: 'est pris' },
    password: { message: 'est trop court' },
  });
});
