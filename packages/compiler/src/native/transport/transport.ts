import type { API, APIRequestGenerator } from "@typescript/native/sync";

/** The response to one request of a batch. */
export interface BatchResponse {
  readonly result?: unknown;
  readonly error?: string | undefined;
}

/** A connection on which the compiler can be sent more requests before its last responses are read. */
export interface Transport {
  /** Has the compiler start on a call. The call itself then only waits for the response. */
  sendAhead(call: APIRequestGenerator<unknown>): void;
  /** Returns a function that waits for the responses. */
  sendBatch(requests: readonly unknown[]): () => readonly BatchResponse[];
  /** Whether the compiler is about to run out of work, though its responses may still be waiting to be read. */
  wantsMore(): boolean;
}

/** The client's own connection, which sends nothing until the response is needed. */
export function clientTransport(api: API): Transport {
  function* responseTo(request: unknown): APIRequestGenerator<BatchResponse> {
    try {
      return { result: yield request as never };
    } catch (error) {
      return { error: error instanceof Error ? error.message : String(error) };
    }
  }
  return {
    sendAhead() {},
    wantsMore: () => false,
    sendBatch: (requests) => () => api.batch(...requests.map(responseTo)),
  };
}
