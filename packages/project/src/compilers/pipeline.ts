import type { Line, Reply } from "@casewise/compiler/native";
import type { APIRequestGenerator } from "@typescript/native/sync";
import type { SyncTransport } from "@typescript/native/sync/transport";
import type { Answer, Wire } from "./wire.ts";

interface Page {
  readonly responses: readonly Reply[];
  readonly continuationToken?: string;
}

/** With fewer requests open, the compiler may be through with them before we next look. */
const ENOUGH_OPEN = 16;
/** A look at an empty pipe takes some microseconds, and the analyzer offers thousands of chances for one. */
const MS_BETWEEN_LOOKS = 0.5;

/**
 * A connection to a native compiler on which requests can be sent ahead. The client's own sends one at a time, so
 * each side idles while the other works. This one still answers the analyzer synchronously.
 */
export class Pipeline implements SyncTransport, Line {
  readonly lastBytesSent = 0;
  readonly lastBytesReceived = 0;
  readonly #wire: Wire;
  /** The ids of the requests that were sent ahead, by their text. */
  readonly #ahead = new Map<string, number[]>();
  readonly #answers = new Map<number, Answer>();
  #open = 0;
  #lastLook = 0;

  constructor(wire: Wire) {
    this.#wire = wire;
  }

  sendAhead(call: APIRequestGenerator<unknown>): void {
    const request: unknown = call.next().value;
    // A call that the client can answer by itself ends at once.
    if (typeof request !== "object" || !request || !("method" in request && "params" in request)) return;
    const [method, params] = [String(request.method), JSON.stringify(request.params)];
    this.#ahead.set(method + params, [
      ...(this.#ahead.get(method + params) ?? []),
      this.#send(method, params),
    ]);
  }

  sendBatch(requests: readonly unknown[]): () => readonly Reply[] {
    const pagesFrom = (id: number): readonly Reply[] => {
      const { responses, continuationToken } = JSON.parse(this.#answerTo(id).text()) as Page;
      if (!continuationToken) return responses;
      const rest = this.#send("batchRequests", JSON.stringify({ requests: [], continuationToken }));
      return responses.concat(pagesFrom(rest));
    };
    const id = this.#send("batchRequests", JSON.stringify({ requests }));
    return () => pagesFrom(id);
  }

  /** A tree is larger than the pipe, so the compiler gets ahead of us only if its answers are taken off early. */
  wantsMore(): boolean {
    const { isHeldUp } = this.#wire;
    if (!isHeldUp) return false;
    if (this.#open > 0 && performance.now() - this.#lastLook > MS_BETWEEN_LOOKS) {
      try {
        while (this.#open > 0 && isHeldUp()) this.#receive();
      } catch {
        // Whoever waits for that answer meets the fault again, and can say what was being done.
        return false;
      }
      this.#lastLook = performance.now();
    }
    return this.#open < ENOUGH_OPEN;
  }

  requestSync(method: string, payload: string | undefined): string {
    return this.#request(method, payload ?? "null").text();
  }

  requestBinarySync(method: string, payload: Uint8Array): Uint8Array {
    return this.#request(method, Buffer.from(payload).toString()).tree();
  }

  close(): void {
    this.#wire.close();
  }

  #request(method: string, params: string): Answer {
    const sent = this.#ahead.size > 0 ? this.#ahead.get(method + params) : undefined;
    const id = sent?.shift() ?? this.#send(method, params);
    if (sent?.length === 0) this.#ahead.delete(method + params);
    return this.#answerTo(id);
  }

  #send(method: string, params: string): number {
    const size = Buffer.byteLength(params);
    while (!this.#wire.hasRoomFor(size)) this.#receive();
    this.#open++;
    return this.#wire.send(method, params);
  }

  #answerTo(id: number): Answer {
    for (;;) {
      const answer = this.#answers.get(id);
      if (answer && this.#answers.delete(id)) return answer;
      this.#receive();
    }
  }

  #receive(): void {
    const answer = this.#wire.receive();
    this.#open--;
    this.#answers.set(answer.id, answer);
  }
}
