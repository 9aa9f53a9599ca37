/** The part of a fetch `Response` that we read, so that every runtime's own type fits. */
export interface FetchResponse {
  readonly status: number;
  readonly headers: object;
  readonly url: string;
  readonly redirected?: boolean;
  readonly bodyUsed: boolean;
  readonly body?: unknown;
  arrayBuffer(): Promise<ArrayBuffer>;
}

export interface UtilHttpResponse {
  readonly status: number;
  readonly headers?: object | undefined;
  readonly url?: string | undefined;
  readonly body?: unknown;
  readonly text: string;
}

export interface AxiosResponse {
  readonly status: number;
  readonly headers?: object | undefined;
  readonly data: unknown;
  readonly config?: {
    readonly url?: string | undefined;
    readonly responseType?: string | undefined;
  };
  readonly request?: any;
}

/** A response of got, which keeps its bytes in `rawBody`, or of undici's `request`. */
export interface NodeResponse {
  readonly statusCode: number;
  readonly headers: object;
  readonly body: unknown;
}

/**
 * A response of any fetch, of ky or axios, or of util-http (`{ status, headers, body, text }`).
 *
 * @example
 * const readPerson = (response: HttpResponse) => httpUtilDecode(Person)(response);
 */
export type HttpResponse = FetchResponse | UtilHttpResponse | AxiosResponse;

/**
 * What every reader takes: an `HttpResponse`, or a response of got or of undici's
 * `request`, which has a `statusCode` and no `status`.
 *
 * @example
 * const readPerson = (response: ClientResponse) => httpUtilDecode(Person)(response);
 */
export type ClientResponse = HttpResponse | NodeResponse;

/** Both count from 1. */
export interface Position {
  readonly line: number;
  readonly column: number;
}

/** Which response an error is about, and which part of it: a line, an event or an item. */
export interface Origin {
  readonly status: number;
  /** Safe to log. Empty when the response does not know it. */
  readonly url: string;
  readonly redirected?: boolean;
  header?(name: string): string | undefined;
  /** The line of an NDJSON body or an event stream, from 1. */
  readonly line?: number | undefined;
  /** Where the body has a position of the part's own text. */
  locate?(position: Position): Position;
  /** The way from the root of the body to the part. */
  readonly path?: readonly (string | number)[];
  /** Whether the part's end has come, so that unfinished JSON in it was not cut off. */
  readonly isWhole?: boolean;
  /** Ends the message about such JSON. */
  readonly advice?: string;
}

/** A body in memory: JSON text, or a value that needs no parsing. An empty one is `undefined`. */
export type Content = { readonly text: string } | { readonly value: unknown };

/** A response of any client, in one form. */
export interface Reply extends Origin {
  header(name: string): string | undefined;
  /** Throws a `BodyError` if the body is not there to be read. */
  open(): Content | { readonly chunks: AsyncIterable<Uint8Array> | Iterable<Uint8Array> };
}

export type Head = Omit<Reply, 'open'>;
export type Body = ReturnType<Reply['open']>;

/** What differs between the responses of one client and another's. */
export interface Adapted {
  /** After any redirect, as far as the client tells. */
  readonly url: unknown;
  readonly redirected: boolean;
  open(head: Head): Body;
}

/** A reply that we have taken from a client, and have to let go of. */
export interface LiveReply extends Reply {
  /** The whole URL, which is not safe to log. */
  readonly href: string;
  /** Hangs up, whether the body is unread or a read is waiting. That read rejects. */
  cancel(): void;
}
