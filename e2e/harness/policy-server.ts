import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { basename, join } from 'node:path';

/** Serves a folder's bundles under `script-src 'self'`. `/x` is a page that loads `/x.mjs`. */
export async function serveUnderPolicy(
  folder: string,
): Promise<{ origin: string; close: () => void }> {
  const server = createServer(({ url = '' }, response) => {
    const name = basename(url);
    response.setHeader('content-security-policy', "script-src 'self'");
    if (name.endsWith('.mjs')) {
      response.setHeader('content-type', 'text/javascript');
      response.end(readFileSync(join(folder, 'bundles', name)));
    } else {
      response.setHeader('content-type', 'text/html');
      response.end(`<!doctype html><script type="module" src="/${name}.mjs"></script>`);
    }
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const origin = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
  return { origin, close: () => server.close().closeAllConnections() };
}
