// The only network that examples get: servers of their own process, on the loopback interface.
import { once } from 'node:events';
import { createServer } from 'node:http';
import { Server, Socket } from 'node:net';

const loopback = new Set(['127.0.0.1', '::1', 'localhost']);

export function confineNetwork() {
  const ownPorts = new Set();

  // oxlint-disable-next-line typescript/unbound-method -- each is applied to its own `this` below
  const [listen, connect] = [Server.prototype.listen, Socket.prototype.connect];
  Server.prototype.listen = function (...parameters) {
    this.prependOnceListener('listening', () => ownPorts.add(this.address().port));
    return listen.apply(this, parameters);
  };
  Socket.prototype.connect = function (...parameters) {
    // Node passes on a normalised list of arguments as one array.
    const [first, second] = parameters.flat();
    const target = typeof first === 'object' ? first : { port: first, host: second };
    const host = typeof target.host === 'string' ? target.host : 'localhost';
    if (loopback.has(host) && ownPorts.has(Number(target.port))) {
      return connect.apply(this, parameters);
    }
    throw new Error('An example may connect only to a loopback server that it started');
  };
}

const person = {
  id: 1,
  firstName: 'Ada',
  lastName: 'Lovelace',
  address: { street: 'High Street', zip: 12345 },
  color: 'red',
};

/** Starts the server behind the global `url`, and gives its address. */
export async function servePerson() {
  const server = createServer((_request, response) => {
    response.setHeader('content-type', 'application/json').end(JSON.stringify(person));
  });
  await once(server.listen(0, '127.0.0.1').unref(), 'listening');
  return `http://127.0.0.1:${server.address().port}/`;
}
