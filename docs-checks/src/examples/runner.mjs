// Imports 0.mjs, 1.mjs and so on from the current folder, and writes what each did to N.json.
import { Console } from 'node:console';
import { writeFileSync } from 'node:fs';
import { Writable } from 'node:stream';
import { setImmediate } from 'node:timers/promises';
import { pathToFileURL } from 'node:url';
import { inspect, isDeepStrictEqual } from 'node:util';
import { confineNetwork, servePerson } from './network.mjs';

let outcome;
let currentLine;

const show = (value) => inspect(value, { depth: null, breakLength: Infinity });
const fail = (line, message) => outcome.faults.push({ line, message });
const threw = (error) => fail(currentLine, `threw ${String(error)}`);

globalThis.checker = {
  at: (line) => (currentLine = line),
  claim(line, actual, expected) {
    outcome.reached.push(line);
    if (isDeepStrictEqual(actual, expected)) return;
    fail(line, `expected ${show(expected)}, got ${show(actual)}`);
  },
};

globalThis.console = new Console(
  new Writable({
    write(chunk, _encoding, done) {
      outcome.printed += chunk;
      done();
    },
  }),
);

confineNetwork();
globalThis.url = await servePerson();
process.on('uncaughtException', threw);

for (let id = 0; id < Number(process.argv[2]); id++) {
  outcome = { faults: [], reached: [], printed: '', finished: false };
  currentLine = 0;
  await import(pathToFileURL(`${id}.mjs`).href).then(() => (outcome.finished = true), threw);
  // Lets a rejection that nothing handles surface while its example is the current one.
  await setImmediate();
  writeFileSync(`${id}.json`, JSON.stringify(outcome));
}
process.exit();
