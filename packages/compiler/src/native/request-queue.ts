import type { APIRequestGenerator } from "@typescript/native/sync";
import type { BatchResponse, Transport } from "./transport/transport.ts";

/** A request to the compiler, from when it is queued until its response is in. */
export class PendingRequest {
  state: "queued" | "sent" | "done" = "queued";
  failure: { readonly error: unknown } | undefined;
  readonly listeners: (() => void)[] = [];
}

interface Call {
  readonly request: PendingRequest;
  readonly generator: APIRequestGenerator<unknown>;
  readonly settle: (result: never) => void;
  readonly weight: number;
  /** What the generator last yielded, which is sent next. */
  message: unknown;
}

interface AstFetch {
  readonly request: PendingRequest;
  readonly ahead: () => APIRequestGenerator<unknown>;
  readonly fetch: () => void;
}

/** The weight of a batch: enough to make up for a round trip, and little enough for the two sides to take turns. */
const BATCH_WEIGHT = 96;
/** The compiler has these to work on while we go through the responses to an earlier one. */
const BATCHES_IN_FLIGHT = 3;

/**
 * The pending requests to a native compiler. A round trip costs as much as twenty requests, so they go in batches.
 * ASTs go first, since the compiler numbers a file's nodes as it encodes them, and would otherwise do that twice.
 */
export class RequestQueue {
  readonly #transport: Transport;
  /** The newest go first: they follow up on work that has begun. */
  readonly #calls: Call[] = [];
  readonly #fetches: AstFetch[] = [];
  #fetchesSent = 0;
  /** Each waits for a response, and hands it on. */
  readonly #inFlight: (() => void)[] = [];

  constructor(transport: Transport) {
    this.#transport = transport;
  }

  /**
   * Undefined if the client has the result cached, which `settle` then gets at once.
   * @param weight How long the call is likely to take, where most take 1.
   */
  enqueue<Result>(
    generator: APIRequestGenerator<Result>,
    settle: (result: Result) => void,
    weight = 1,
  ): PendingRequest | undefined {
    const first = generator.next();
    if (first.done) return void settle(first.value);
    const request = new PendingRequest();
    this.#calls.push({ request, generator, settle, weight, message: first.value });
    return request;
  }

  /** For an AST, which a batch would have to carry as text. `fetch` makes the call that `ahead` describes. */
  enqueueFetch(ahead: AstFetch["ahead"], fetch: AstFetch["fetch"]): PendingRequest {
    const request = new PendingRequest();
    this.#fetches.push({ request, ahead, fetch });
    return request;
  }

  /** Receives the next responses, and keeps the compiler busy. False if nothing is pending. */
  advance(): boolean {
    this.#sendMore();
    const receive = this.#inFlight.shift();
    receive?.();
    this.#sendMore(BATCH_WEIGHT);
    return receive !== undefined;
  }

  waitFor(request: PendingRequest): void {
    while (request.state !== "done") {
      if (request.state === "queued") this.#sendFirst(request);
      this.#inFlight.shift()?.();
    }
  }

  /** Sends a batch if one is full and there is room for it. */
  sendWhenFull(): void {
    this.#sendMore(BATCH_WEIGHT);
  }

  #sendMore(fewest = 1): void {
    for (;;) {
      const isShort = this.#inFlight.length < BATCHES_IN_FLIGHT;
      if (!isShort && !this.#transport.wantsMore()) break;
      if (this.#fetchesSent < this.#fetches.length)
        this.#sendFetch(this.#fetches[this.#fetchesSent++] as AstFetch);
      else if (this.#calls.length >= (isShort ? fewest : BATCH_WEIGHT)) this.#sendCalls();
      else break;
    }
    if (this.#fetchesSent === this.#fetches.length) this.#fetches.length = this.#fetchesSent = 0;
  }

  #sendFirst(request: PendingRequest): void {
    const at = this.#calls.findLastIndex((call) => call.request === request);
    if (at < 0)
      return this.#sendFetch(this.#fetches.findLast((each) => each.request === request) as AstFetch);
    this.#calls.push(...this.#calls.splice(at, 1));
    this.#sendCalls();
  }

  #sendFetch({ request, ahead, fetch }: AstFetch): void {
    if (request.state !== "queued") return;
    this.#send([request], () => {
      this.#transport.sendAhead(ahead());
      return () => {
        fetch();
        end(request);
      };
    });
  }

  #sendCalls(): void {
    let start = this.#calls.length;
    for (let room = BATCH_WEIGHT; room > 0 && start > 0;) room -= (this.#calls[--start] as Call).weight;
    const calls = this.#calls.splice(start);
    this.#send(
      calls.map(({ request }) => request),
      () => {
        const receive = this.#transport.sendBatch(calls.map(({ message }) => message));
        return () => {
          const responses = receive();
          calls.forEach((call, index) =>
            this.#resume(call, responses[index] ?? { error: "The compiler sent no response." }),
          );
        };
      },
    );
  }

  /** A fault of the connection goes to those who wait for the requests. They can say what was being done. */
  #send(requests: readonly PendingRequest[], send: () => () => void): void {
    const fail = (error: unknown): void => requests.forEach((request) => end(request, { error }));
    for (const request of requests) request.state = "sent";
    try {
      const receive = send();
      this.#inFlight.push(() => {
        try {
          receive();
        } catch (error) {
          fail(error);
        }
      });
    } catch (error) {
      this.#inFlight.push(() => fail(error));
    }
  }

  #resume(call: Call, { result, error }: BatchResponse): void {
    const { request, generator } = call;
    try {
      const next = error ? generator.throw(new Error(error)) : generator.next(result);
      if (!next.done) {
        [call.message, request.state] = [next.value, "queued"];
        return void this.#calls.push(call);
      }
      call.settle(next.value as never);
    } catch (error) {
      return end(request, { error });
    }
    end(request);
  }
}

function end(request: PendingRequest, failure?: PendingRequest["failure"]): void {
  request.state = "done";
  request.failure = failure;
  for (const listener of request.listeners) listener();
}
