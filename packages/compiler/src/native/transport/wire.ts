/** One of the two protocols that a native compiler speaks. */
export interface Wire {
  /** Returns the id that the response will have. */
  send(method: string, params: string): number;
  /** Waits for the next response to any request. */
  receive(): WireResponse;
  /** Whether the compiler has begun a response, and can do nothing else until that is read. It does not wait. */
  readonly isBlocked?: () => boolean;
  /** Whether a request of this many bytes can be sent without first reading a response. */
  hasRoomFor(size: number): boolean;
  close(): void;
}

export interface WireResponse {
  readonly id: number;
  /** These throw what the compiler says, if the request failed. */
  text(): string;
  /** The client reads an AST through its whole underlying buffer, so that buffer holds nothing else. */
  ast(): Uint8Array;
}

export function failedResponse(id: number, message: string): WireResponse {
  const fail = (): never => {
    throw new Error(message);
  };
  return { id, text: fail, ast: fail };
}
