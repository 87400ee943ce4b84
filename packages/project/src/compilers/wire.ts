/** One of the two protocols that a native compiler speaks. */
export interface Wire {
  /** Gives the id that the answer will have. */
  send(method: string, params: string): number;
  /** Waits for the next answer to any request. */
  receive(): Answer;
  /** Whether the compiler has begun an answer, and can do nothing else until that is read. It does not wait. */
  readonly isHeldUp?: () => boolean;
  /** Whether a request of this many bytes can be sent without first reading an answer. */
  hasRoomFor(size: number): boolean;
  close(): void;
}

export interface Answer {
  readonly id: number;
  /** These throw what the compiler says, if the request failed. */
  text(): string;
  /** The client reads a tree through its whole underlying buffer, so that is the tree's alone. */
  tree(): Uint8Array;
}

export function failedAnswer(id: number, message: string): Answer {
  const fail = (): never => {
    throw new Error(message);
  };
  return { id, text: fail, tree: fail };
}
