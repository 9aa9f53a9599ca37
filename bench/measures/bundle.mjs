// Bytes of the README's `Person` in a browser bundle, minified and gzipped, io-ts included.
import assert from 'node:assert/strict';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { PACKAGES } from '../libraries/packages.mjs';
import { bundlers } from './bundlers.mjs';

const withEg = (from) => `
  import { eg } from '${from}';
  const Person = eg.object({
    firstName: eg.string,
    lastName: eg.string.optional,
    address: eg.object({ street: eg.string, zip: eg.number }),
    nicknames: eg.array(eg.string).optional,
    color: eg.union([eg.literal('red'), eg.literal('blue')]),
  });
  export const decode = Person.assertDecode;`;

// zod, zod/mini and valibot spell this schema alike.
const withFunctions = (from) => `
  import * as z from '${from}';
  const Person = z.object({
    firstName: z.string(),
    lastName: z.optional(z.string()),
    address: z.object({ street: z.string(), zip: z.number() }),
    nicknames: z.optional(z.array(z.string())),
    color: z.union([z.literal('red'), z.literal('blue')]),
  });
  export const decode = (input) => z.parse(Person, input);`;

const PROGRAMS = {
  'en-garde': withEg(PACKAGES['en-garde']),
  incumbent: withEg(PACKAGES.incumbent),
  zod: withFunctions('zod'),
  'zod-mini': withFunctions('zod/mini'),
  valibot: withFunctions('valibot'),
};

export async function measure({ bundler }, { library, folder }) {
  const entry = join(folder, 'person.mjs');
  writeFileSync(entry, PROGRAMS[library]);
  const bundle = Buffer.from(await bundlers[bundler](entry));

  const { decode } = await import(`data:text/javascript;base64,${bundle.toString('base64')}`);
  const person = { firstName: 'Ada', address: { street: 'High St', zip: 1 }, color: 'red' };
  assert.equal(decode(person).address.zip, 1);
  assert.throws(() => decode({ ...person, color: 'green' }));
  return gzipSync(bundle, { level: 9 }).length;
}
