// Sorts the messages that arrive on a port, where anything at all can be sent.
import { once } from 'node:events';
import { MessageChannel } from 'node:worker_threads';
import eg, { assertShape, ShapeError, type TypeFromGuard } from 'en-garde-guards';

const isJob = eg.oneOf(
  eg.object({ kind: eg.literal('resize'), size: eg.tuple(eg.number, eg.number) }),
  eg.object({
    kind: eg.literal('publish'),
    at: eg.instanceOf(Date),
    tags: eg.setOf(eg.string).optional,
  }),
);
type Job = TypeFromGuard<typeof isJob>;

function describe(job: Job): string {
  return job.kind === 'resize'
    ? `resize to ${job.size.join(' x ')}`
    : `publish at ${job.at.toISOString()}`;
}

const { port1: sender, port2: receiver } = new MessageChannel();
sender.postMessage([
  { kind: 'resize', size: [640, 480] },
  { kind: 'publish', at: new Date(0), tags: new Set(['news']) },
  { kind: 'publish', at: 'tomorrow' },
]);
const [batch]: unknown[] = await once(receiver, 'message');
receiver.close();

// Keep the jobs that are valid.
const messages = assertShape(eg.array(eg.unknown))(batch);
for (const job of messages.filter(isJob)) console.log(describe(job));

// Or insist on all of them, and learn which one is wrong.
try {
  assertShape(eg.array(isJob))(batch);
} catch (error) {
  if (!(error instanceof ShapeError)) throw error;
  console.log(`${error.name}: ${error.message}`);
}
