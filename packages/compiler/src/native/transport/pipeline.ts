import type { APIRequestGenerator } from "@typescript/native/sync";
import type { SyncTransport } from "@typescript/native/sync/transport";
import type { BatchResponse, Transport } from "./transport.ts";
import type { Wire, WireResponse } from "./wire.ts";

interface Page {
  readonly responses: readonly BatchResponse[];
  readonly continuationToken?: string;
}

/** With fewer requests open, the compiler may finish them before we next poll. */
const ENOUGH_OPEN = 16;
/** Polling an empty pipe takes some microseconds, and the analyzer offers thousands of chances to do so. */
const POLL_INTERVAL_MS = 0.5;

/**
 * A connection to a native compiler on which requests can be sent ahead. The client's own sends one at a time, so
 * each side idles while the other works. To the analyzer, this one is still synchronous.
 */
export class Pipeline implements SyncTransport, Transport {
  readonly lastBytesSent = 0;
  readonly lastBytesReceived = 0;
  readonly #wire: Wire;
  /** The ids of the requests that were sent ahead, by their text. */
  readonly #ahead = new Map<string, number[]>();
  readonly #responses = new Map<number, WireResponse>();
  #open = 0;
  #lastPoll = 0;

  constructor(wire: Wire) {
    this.#wire = wire;
  }

  sendAhead(call: APIRequestGenerator<unknown>): void {
    const request: unknown = call.next().value;
    // A call that the client can serve from its cache ends at once.
    if (typeof request !== "object" || !request || !("method" in request && "params" in request)) return;
    const [method, params] = [String(request.method), JSON.stringify(request.params)];
    this.#ahead.set(method + params, [
      ...(this.#ahead.get(method + params) ?? []),
      this.#send(method, params),
    ]);
  }

  sendBatch(requests: readonly unknown[]): () => readonly BatchResponse[] {
    const pagesFrom = (id: number): readonly BatchResponse[] => {
      const { responses, continuationToken } = JSON.parse(this.#responseTo(id).text()) as Page;
      if (!continuationToken) return responses;
      const rest = this.#send("batchRequests", JSON.stringify({ requests: [], continuationToken }));
      return responses.concat(pagesFrom(rest));
    };
    const id = this.#send("batchRequests", JSON.stringify({ requests }));
    return () => pagesFrom(id);
  }

  /** An AST is larger than the pipe, so the compiler gets ahead of us only if its responses are read early. */
  wantsMore(): boolean {
    const { isBlocked } = this.#wire;
    if (!isBlocked) return false;
    if (this.#open > 0 && performance.now() - this.#lastPoll > POLL_INTERVAL_MS) {
      try {
        while (this.#open > 0 && isBlocked()) this.#receive();
      } catch {
        // Whoever waits for that response meets the fault again, and can say what was being done.
        return false;
      }
      this.#lastPoll = performance.now();
    }
    return this.#open < ENOUGH_OPEN;
  }

  requestSync(method: string, payload: string | undefined): string {
    return this.#request(method, payload ?? "null").text();
  }

  requestBinarySync(method: string, payload: Uint8Array): Uint8Array {
    return this.#request(method, Buffer.from(payload).toString()).ast();
  }

  close(): void {
    this.#wire.close();
  }

  #request(method: string, params: string): WireResponse {
    const sent = this.#ahead.size > 0 ? this.#ahead.get(method + params) : undefined;
    const id = sent?.shift() ?? this.#send(method, params);
    if (sent?.length === 0) this.#ahead.delete(method + params);
    return this.#responseTo(id);
  }

  #send(method: string, params: string): number {
    const size = Buffer.byteLength(params);
    while (!this.#wire.hasRoomFor(size)) this.#receive();
    this.#open++;
    return this.#wire.send(method, params);
  }

  #responseTo(id: number): WireResponse {
    for (;;) {
      const response = this.#responses.get(id);
      if (response && this.#responses.delete(id)) return response;
      this.#receive();
    }
  }

  #receive(): void {
    const response = this.#wire.receive();
    this.#open--;
    this.#responses.set(response.id, response);
  }
}
