import type { API, APIRequestGenerator } from "@typescript/native/sync";

export interface Reply {
  readonly result?: unknown;
  readonly error?: string | undefined;
}

/** A connection on which the compiler can be given more to do before its last answers are read. */
export interface Line {
  /** Has the compiler start on a call. The call itself then only waits for the answer. */
  sendAhead(call: APIRequestGenerator<unknown>): void;
  /** Gives a function that waits for the replies. */
  sendBatch(requests: readonly unknown[]): () => readonly Reply[];
  /** Whether the compiler is about to run out of work, though its answers may still be waiting to be read. */
  wantsMore(): boolean;
}

/** The client's own connection, which sends nothing until the answer is wanted. */
export function lineOfClient(api: API): Line {
  function* replyTo(request: unknown): APIRequestGenerator<Reply> {
    try {
      return { result: yield request as never };
    } catch (error) {
      return { error: error instanceof Error ? error.message : String(error) };
    }
  }
  return {
    sendAhead() {},
    wantsMore: () => false,
    sendBatch: (requests) => () => api.batch(...requests.map(replyTo)),
  };
}

/** A call to the compiler that has begun, and has no answer yet. */
export class Errand {
  state: "queued" | "sent" | "done" = "queued";
  failure: { readonly error: unknown } | undefined;
  readonly listeners: (() => void)[] = [];
}

interface Call {
  readonly errand: Errand;
  readonly generator: APIRequestGenerator<unknown>;
  readonly settle: (answer: never) => void;
  readonly weight: number;
  request: unknown;
}

interface Fetch {
  readonly errand: Errand;
  readonly ahead: () => APIRequestGenerator<unknown>;
  readonly fetch: () => void;
}

/** The weight of a batch: enough to make up for a trip, and little enough for the two sides to take turns. */
const BATCH = 96;
/** The compiler has these to work on while we go through the answers to an earlier one. */
const BATCHES_UNDER_WAY = 3;

/**
 * The open calls to a native compiler. A trip to it costs as much as twenty answers, so calls go in batches.
 * Trees go first, since the compiler numbers a file's nodes as it encodes them, and would otherwise do that twice.
 */
export class Errands {
  readonly #line: Line;
  /** The newest go first: they follow up on work that has begun. */
  readonly #calls: Call[] = [];
  readonly #fetches: Fetch[] = [];
  #fetchesSent = 0;
  /** Each waits for an answer, and hands it on. */
  readonly #underWay: (() => void)[] = [];

  constructor(line: Line) {
    this.#line = line;
  }

  /**
   * Undefined if the client knows the answer already, which `settle` then gets at once.
   * @param weight How long the call is likely to take, where most take 1.
   */
  begin<Answer>(
    generator: APIRequestGenerator<Answer>,
    settle: (answer: Answer) => void,
    weight = 1,
  ): Errand | undefined {
    const first = generator.next();
    if (first.done) return void settle(first.value);
    const errand = new Errand();
    this.#calls.push({ errand, generator, settle, weight, request: first.value });
    return errand;
  }

  /** For a tree, which a batch would have to carry as text. `fetch` makes the call that `ahead` describes. */
  beginFetch(ahead: Fetch["ahead"], fetch: Fetch["fetch"]): Errand {
    const errand = new Errand();
    this.#fetches.push({ errand, ahead, fetch });
    return errand;
  }

  /** Takes in the next answers, and keeps the compiler busy. False if nothing is open. */
  advance(): boolean {
    this.#sendMore();
    const receive = this.#underWay.shift();
    receive?.();
    this.#sendMore(BATCH);
    return receive !== undefined;
  }

  finish(errand: Errand): void {
    while (errand.state !== "done") {
      if (errand.state === "queued") this.#sendFirst(errand);
      this.#underWay.shift()?.();
    }
  }

  /** Sends a batch if one is full and there is room for it. */
  sendWhenFull(): void {
    this.#sendMore(BATCH);
  }

  #sendMore(fewest = 1): void {
    for (;;) {
      const isShort = this.#underWay.length < BATCHES_UNDER_WAY;
      if (!isShort && !this.#line.wantsMore()) break;
      if (this.#fetchesSent < this.#fetches.length)
        this.#sendFetch(this.#fetches[this.#fetchesSent++] as Fetch);
      else if (this.#calls.length >= (isShort ? fewest : BATCH)) this.#sendCalls();
      else break;
    }
    if (this.#fetchesSent === this.#fetches.length) this.#fetches.length = this.#fetchesSent = 0;
  }

  #sendFirst(errand: Errand): void {
    const at = this.#calls.findLastIndex((call) => call.errand === errand);
    if (at < 0) return this.#sendFetch(this.#fetches.findLast((each) => each.errand === errand) as Fetch);
    this.#calls.push(...this.#calls.splice(at, 1));
    this.#sendCalls();
  }

  #sendFetch({ errand, ahead, fetch }: Fetch): void {
    if (errand.state !== "queued") return;
    this.#send([errand], () => {
      this.#line.sendAhead(ahead());
      return () => {
        fetch();
        end(errand);
      };
    });
  }

  #sendCalls(): void {
    let start = this.#calls.length;
    for (let room = BATCH; room > 0 && start > 0;) room -= (this.#calls[--start] as Call).weight;
    const calls = this.#calls.splice(start);
    this.#send(
      calls.map(({ errand }) => errand),
      () => {
        const receive = this.#line.sendBatch(calls.map(({ request }) => request));
        return () => {
          const replies = receive();
          calls.forEach((call, index) => this.#resume(call, replies[index] ?? { error: "No answer came." }));
        };
      },
    );
  }

  /** A fault of the connection goes to those who wait for the errands. They can say what was being done. */
  #send(errands: readonly Errand[], send: () => () => void): void {
    const fail = (error: unknown): void => errands.forEach((errand) => end(errand, { error }));
    for (const errand of errands) errand.state = "sent";
    try {
      const receive = send();
      this.#underWay.push(() => {
        try {
          receive();
        } catch (error) {
          fail(error);
        }
      });
    } catch (error) {
      this.#underWay.push(() => fail(error));
    }
  }

  #resume(call: Call, { result, error }: Reply): void {
    const { errand, generator } = call;
    try {
      const next = error ? generator.throw(new Error(error)) : generator.next(result);
      if (!next.done) {
        [call.request, errand.state] = [next.value, "queued"];
        return void this.#calls.push(call);
      }
      call.settle(next.value as never);
    } catch (error) {
      return end(errand, { error });
    }
    end(errand);
  }
}

function end(errand: Errand, failure?: Errand["failure"]): void {
  errand.state = "done";
  errand.failure = failure;
  for (const listener of errand.listeners) listener();
}
