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

/**
 * A response of fetch, of axios, or of util-http (`{ status, headers, body, text }`).
 *
 * @example
 * const readPerson = (response: HttpResponse) => httpUtilDecode(Person)(response);
 */
export type HttpResponse = FetchResponse | UtilHttpResponse | AxiosResponse;

/** Which response an error is about. */
export interface Origin {
  readonly status: number;
  /** Safe to log. Empty when the response does not know it. */
  readonly url: string;
  readonly redirected?: boolean;
  /** The line of an NDJSON body, from 1. */
  readonly line?: number | undefined;
}

/** A body in memory: JSON text, or a value that needs no parsing. An empty one is `undefined`. */
export type Content = { readonly text: string } | { readonly value: unknown };

/** A response of any client, in one form. */
export interface Reply extends Origin {
  header(name: string): string | undefined;
  /** Throws a `BodyError` if the body is not there to be read. */
  open(): Content | { readonly chunks: AsyncIterable<Uint8Array> | Iterable<Uint8Array> };
}
