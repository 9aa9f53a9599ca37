// Plays back responses that were recorded from api.github.com, as @octokit/fixtures holds them.
import { once } from 'node:events';
import { createServer } from 'node:http';
import { createRequire } from 'node:module';
import type { AddressInfo } from 'node:net';

interface Recording {
  path: string;
  status: number;
  headers: { link?: string };
  response: object;
}

function recordingsOf(scenario: string): Recording[] {
  const file = `@octokit/fixtures/scenarios/api.github.com/${scenario}/normalized-fixture.json`;
  return createRequire(import.meta.url)(file);
}

/** The repository as it might look after a careless release. */
function drift(recording: Recording): Recording {
  const changes = { owner: null, stargazers_count: '42', visibility: 'unlisted' };
  const response = { ...recording.response, ...changes, default_branch: undefined };
  return { ...recording, path: `/drifted${recording.path}`, response };
}

/** Starts the server on a free loopback port. */
export async function startGitHub(): Promise<{ origin: string; close: () => void }> {
  const [repository] = recordingsOf('get-repository');
  const recordings = [
    repository,
    drift(repository),
    ...['paginate-issues', 'search-issues'].flatMap(recordingsOf),
  ];

  const server = createServer((request, response) => {
    const recording = recordings.find(({ path }) => path === request.url);
    const link = recording?.headers.link?.replaceAll('https://api.github.com', origin);
    response.writeHead(recording?.status ?? 404, {
      'content-type': 'application/json; charset=utf-8',
      ...(link && { link }),
    });
    response.end(JSON.stringify(recording?.response ?? { message: 'Not Found' }));
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const origin = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
  return { origin, close: () => server.close().closeAllConnections() };
}
