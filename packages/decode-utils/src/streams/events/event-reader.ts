import type { ParseJsonOptions } from 'util-en-garde/json';
import { tooLarge } from '../../body/bytes.js';
import type { ChunkDecoder } from '../../body/chunk-decoder.js';
import { isBlank } from '../../body/content.js';
import { judge, type Verdict } from '../../body/verdict.js';
import { BodyError } from '../../errors/body-error.js';
import type { Position, Reply } from '../../replies/types.js';
import type { Schema } from '../../schemas/schema.js';
import { TOO_LONG } from '../held-text.js';
import { fatal, type PartReader } from '../read-parts.js';
import type { Batch, Step } from '../stream.js';
import { EventSplitter } from './event-splitter.js';

export interface EventSettings {
  /** An event without a schema is skipped. */
  readonly schemaOf: (event: string) => Schema | undefined;
  readonly end: string | undefined;
  readonly maxLineBytes: number;
  readonly json: ParseJsonOptions | undefined;
}

export function eventReader(
  reply: Reply,
  decoder: ChunkDecoder,
  { schemaOf, end, maxLineBytes, json }: EventSettings,
): PartReader {
  const events = new EventSplitter(maxLineBytes);
  const isLabelled = /^\s*text\/event-stream/i.test(reply.header('content-type') ?? '');
  // One for all the events, since an error copies what it needs.
  const locate = (position: Position): Position => events.locate(position);
  const origin = { ...reply, line: 0, isWhole: true, locate };
  /** The first character that is not white space. */
  let first: string | undefined;
  const reader = { read, end: finish, isDone: false };

  function* read(chunk: string): Batch {
    first ??= /\S/.exec(chunk)?.[0];
    if (!isLabelled && formatOf(first)) yield { error: notAStream(reply, first), isFatal: true };
    events.push(chunk);
    for (let data = events.next(); data !== undefined; data = events.next()) {
      if (data === end) {
        reader.isDone = true;
        return;
      }
      const event = events.name === '' ? 'message' : decoder.mendLoosely(events.name);
      const schema = schemaOf(event);
      origin.line = events.line;
      if (data === TOO_LONG) {
        // An event's name may follow its data, so one that has none yet may still be wanted.
        if (schema || !events.name) yield { error: tooLarge(origin, 'maxLineBytes', maxLineBytes) };
      } else if (schema && !isBlank(data)) {
        yield decodeEvent(schema, event, data);
      }
    }
  }

  function decodeEvent(schema: Schema, event: string, data: string): Step | Promise<Step> {
    const text = decoder.mend(data, origin);
    if (typeof text !== 'string') return { error: text };
    const id = decoder.mendLoosely(events.id);
    const verdict = judge(schema, { text }, origin, json);
    if (verdict instanceof Promise) return verdict.then((settled) => toEvent(settled, event, id));
    return toEvent(verdict, event, id);
  }

  function finish(): Batch {
    // A server may send comments to keep the connection open, and then an error as plain JSON.
    const start = formatOf(events.firstStray) ? events.firstStray : first;
    const isUnknown = first !== undefined && !isLabelled && !events.hasFields;
    if (formatOf(start) ? !events.hasData : isUnknown && !events.holdsField) {
      return fatal(notAStream(reply, start));
    }
    if (!events.isInEvent && end === undefined) return [].values();
    const where = events.isInEvent ? 'in the middle of an event' : `before ${JSON.stringify(end)}`;
    return fatal(new BodyError(reply, 'cut_off', `was cut off ${where}`));
  }

  return reader;
}

function toEvent(verdict: Verdict, event: string, id: string): Step {
  return verdict.error ? verdict : { value: { event, data: verdict.value, id } };
}

function formatOf(first: string | undefined): string | undefined {
  if (first === '<') return 'HTML';
  return first === '{' || first === '[' || first === '"' ? 'JSON' : undefined;
}

function notAStream(reply: Reply, first: string | undefined): BodyError {
  const format = formatOf(first);
  const redirect = reply.redirected ? ', after a redirect' : '';
  const advice = format === 'JSON' ? '. Does the request ask for a stream?' : '';
  const what = `is ${format ? `${format}, ` : ''}not an event stream${redirect}${advice}`;
  return new BodyError(reply, 'not_json', what);
}
