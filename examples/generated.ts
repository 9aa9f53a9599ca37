// Uses the module that `npm run generate` writes from generated/openapi.yaml.
import { decodeByStatus, ResponseDecodeError } from 'decode-utils';
import { getRepositoryResponses } from './generated/api.js';
import { startGitHub } from './github/server.js';

const { origin, close } = await startGitHub();
const readRepository = decodeByStatus(getRepositoryResponses);
const helloWorld = '/repos/octokit-fixture-org/hello-world';

console.log('\nen-garde-generate: codecs from examples/generated/openapi.yaml');

for (const path of [helloWorld, '/repos/octokit-fixture-org/missing', `/drifted${helloWorld}`]) {
  try {
    const { status, body } = await fetch(origin + path).then(readRepository);
    if (status === 404) console.log(`  404: ${body.message}`);
    else console.log(`  200: ${body.full_name}, since ${body.created_at.getUTCFullYear()}`);
  } catch (error) {
    if (!(error instanceof ResponseDecodeError)) throw error;
    console.log(error.message.replace(/^/gm, '  '));
  }
}

close();
