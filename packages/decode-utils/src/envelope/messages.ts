import { type Codec, eg, isRight, t } from 'util-en-garde';

/**
 * An entry of an envelope's `errors` or `messages`. One that came as a string is `{ message }`.
 *
 * @example
 * const isBadHeader = (entry: ApiMessage) => entry.code === 6003;
 */
export interface ApiMessage {
  message: string;
  code?: number | string | null | undefined;
  documentation_url?: string | null | undefined;
  source?: { pointer?: string | null | undefined } | null | undefined;
  error_chain?: ApiMessage[] | null | undefined;
}

export type MessagesCodec = Codec<t.Type<ApiMessage[], ApiMessage[] | null | undefined>>;

function codeCodec(): Codec<t.UnionC<[typeof eg.number, typeof eg.string]>>['nullish'] {
  return eg.union([eg.number, eg.string]).nullish;
}

function entryCodec(): t.Type<ApiMessage> {
  const FromText = eg.convert(eg.string, eg.object({ message: eg.string }), {
    decode: (message) => ({ message }),
    encode: ({ message }) => message,
  });
  return eg.recursion<ApiMessage, any>('ApiMessage', (self) => {
    const FromObject = eg.object({
      message: eg.string.withDefault(''),
      code: codeCodec(),
      documentation_url: eg.string.nullish,
      source: eg.object({ pointer: eg.string.nullish }).nullish,
      error_chain: eg.array(self).nullish,
    });
    // `FromObject` comes first, so that every entry is encoded as an object.
    return eg.union([FromObject, FromText]);
  });
}

const Entry = /* @__PURE__ */ entryCodec();

export function messagesCodec(): MessagesCodec {
  const List = eg.array(Entry);
  const functions = { decode: (list?: ApiMessage[] | null) => list ?? [], encode: t.identity };
  return eg.convert(List.nullish, List, functions, 'Array<ApiMessage>');
}

/** Whatever can be read of a failed envelope's entries: an odd one must not hide the failure. */
export function salvageMessages(entries: unknown): ApiMessage[] {
  const Essence = eg.exact(
    eg.object({ message: eg.string.withFallback(''), code: codeCodec().withFallback(undefined) }),
  );
  // One run for each entry, since one that exhausts the stack ends its whole run.
  return [entries].flat().flatMap((entry) => {
    const whole = Entry.decode(entry);
    const result = isRight(whole) ? whole : Essence.decode(entry);
    return isRight(result) ? [result.right] : [];
  });
}
