// GitHub's webhooks, from @octokit/webhooks-schemas and @octokit/webhooks-examples (MIT).
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { shared } from '../schema/describe.mjs';
import { describeDefinitions } from '../schema/from-json-schema.mjs';

const require = createRequire(import.meta.url);
// Not `require`, which would keep megabytes alive in a measuring process.
const read = (name) => JSON.parse(readFileSync(require.resolve(name), 'utf8'));

/** Gives a function from an event's name to its description: a union over the event's actions. */
function describeEvents() {
  const { definitions } = read('@octokit/webhooks-schemas');
  const named = describeDefinitions(definitions, 'action');
  return (event) =>
    named(`${event}_event` in definitions ? `${event}_event` : `${event}$event`).inner;
}

/** Some examples are older than the schema and lack keys that it requires. Ajv says which. */
async function texts() {
  const { verdict } = await import('../libraries/ajv.mjs');
  const schemaOf = describeEvents();
  return read('@octokit/webhooks-examples').flatMap(({ name, examples }) =>
    examples
      .filter((payload) => verdict(shared(schemaOf(name)))(payload))
      .map((payload) => JSON.stringify({ event: name, payload })),
  );
}

export const webhooks = {
  name: 'webhooks',
  describeEvents,
  texts,
  /** For each payload that has the first key of the path. */
  faults: [
    ['sender.id', '7'],
    ['repository.owner.login', undefined],
    ['action', 7],
  ],
};
